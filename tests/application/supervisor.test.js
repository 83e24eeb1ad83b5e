import { currentScope } from '@athenaeum/exceptions'
import { failScope, supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions, trackTransaction } from '@athenaeum/handlers-common'
import { expect, test, vi } from 'vitest'
import { application, fail } from '../support/memory.js'

async function booted() {
  const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
  await app.run()
  return { app, records, supervisor: supervisorOf(app) }
}

test('a source is drained, cut and detached in that order, and the supervisor is ready until then', async () => {
  const { app, supervisor } = await booted()
  const calls = []
  const note = (name) => () => void calls.push([name, supervisor.ready])
  supervisor.addSource({ drain: note('drain'), cut: note('cut'), detach: note('detach') })
  note('booted')()
  await app.terminate()
  await app.destroy()
  expect(calls).toEqual([
    ['booted', true],
    ['drain', false],
    ['cut', false],
    ['detach', false],
  ])
})

test.each([
  ['call', (unit) => unit.call(fail, undefined, [new Error('boom')])],
  ['failScope', (unit) => failScope(unit.run(currentScope), new Error('boom'))],
])('report() fails nothing, and %s rolls the unit back before it concludes', async (_, failIt) => {
  const { records, supervisor } = await booted()
  const rollback = vi.fn()
  const concluded = Promise.withResolvers()
  const unit = supervisor.open('job', { conclude: () => concluded.resolve(rollback.mock.calls.length) })
  unit.run(() => trackTransaction({ rollback }))
  unit.report(new Error('noted'))
  expect(unit.failed).toBe(false)
  failIt(unit)
  expect([await concluded.promise, records]).toMatchObject([1, [{ message: 'noted' }, { message: 'boom' }]])
  unit.finish()
})

test('failScope returns false for the process, and for a job that has ended', async () => {
  const { app, records } = await booted()
  const scopes = [currentScope(), await app.isolate(currentScope)]
  expect([scopes.map((scope) => failScope(scope, new Error('boom'))), records]).toEqual([[false, false], []])
})

test('the drain does not wait for a unit that was abandoned', async () => {
  const { app, records, supervisor } = await booted()
  supervisor.open('job', {}).abandon()
  await app.terminate()
  expect(records).toEqual([])
})
