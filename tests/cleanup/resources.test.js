import { currentScope } from '@athenaeum/exceptions'
import { RollsBackTransactions, trackSession, trackTransaction } from '@athenaeum/handlers-common'
import { expect, test } from 'vitest'
import { run } from '../support/child.js'
import { application, fail } from '../support/memory.js'

test('each resource is cleaned once, newest first, and neither a throw nor a hang stops the rest', async () => {
  const { app, records } = application({
    exceptions: { handlers: [RollsBackTransactions, RollsBackTransactions, () => true], handlerTimeout: 400 },
  })
  const calls = []
  const ways = { oldest() {}, hangs: () => new Promise(() => {}), throws: () => fail(new Error('no')), newest() {} }
  await app.isolate(() => {
    for (const [name, way] of Object.entries(ways))
      trackTransaction({ name, rollback: () => (calls.push(name), way()) })
    throw new Error('boom')
  })
  await app.terminate()
  expect(calls).toEqual(['newest', 'throws', 'hangs', 'oldest'])
  expect(records[1].err.cause.errors.map(({ message }) => message)).toEqual([
    'Could not clean up the transaction throws',
    'Could not clean up the transaction hangs',
  ])
})

test('what a finished scope left open is cleaned at termination, after the callbacks, and named', async () => {
  const { app, records } = application()
  const calls = []
  await app.isolate(() => trackSession({ name: 'cart', close: () => calls.push('closed') }))
  await app.terminating(() => calls.push('callback')).terminate()
  expect([calls, records]).toMatchObject([['callback', 'closed'], [{ level: 'warn', resources: ['the session cart'] }]])
})

test('a resource hears of the end of its scope only while it is tracked', async () => {
  const { app } = application()
  const calls = []
  const track = (name) => currentScope().track({ kind: 'a', name, cleanup() {}, onScopeEnd: () => calls.push(name) })
  let untrack
  await app.isolate(() => {
    track('let go')()
    untrack = track('held')
  })
  untrack()
  expect(calls).toEqual(['held'])
})

test('a finished scope with nothing tracked can be collected', async () => {
  const child = await run(
    async ({ boot, currentScope, fail, RollsBackTransactions, say, trackTransaction, turn }) => {
      const app = await boot({ handlers: [RollsBackTransactions, () => true], exceptions: { dontReport: [Error] } })
      const scopes = []
      const ways = [
        () => {},
        () => trackTransaction({ rollback() {} })(),
        () => fail(trackTransaction({ rollback() {} })),
        () => trackTransaction({ rollback() {}, finished: 'commit' }),
      ]
      for (const way of ways) await app.isolate(() => (scopes.push(new WeakRef(currentScope())), way()))
      await turn()
      globalThis.gc()
      say(scopes.filter((scope) => scope.deref()).length)
    },
    { flags: ['--expose-gc'] },
  )
  expect(child.lines).toEqual(['0'])
})
