import fc from 'fast-check'
import { expect, test } from 'vitest'
import { run } from '../support/child.js'

const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 4 },
    fc.record({ kind: fc.constant('enterWith'), value: fc.nat(2) }),
    fc.record({
      kind: fc.constantFrom('scope', 'scope', 'scope', 'run', 'later', 'unbound'),
      value: fc.nat(2),
      steps: tie('steps'),
    }),
  ),
}))

/** Plays each plan twice: with our scopes, and with a storage of Node.js's own in their place. */
async function play({ Scope, currentScope, require, say, turn }, plans) {
  const { AsyncLocalStorage, AsyncResource } = require('async_hooks')
  const [own, standIn] = [new AsyncLocalStorage(), new AsyncLocalStorage()]
  const scopes = [0, 1, 2].map((value) => new Scope('job', { fields: { value } }))
  const ways = [
    { enter: (value, work) => scopes[value].run(work), current: () => currentScope().fields.value },
    { enter: (value, work) => standIn.run(value, work), current: () => standIn.getStore() },
  ]
  for (const plan of plans) {
    for (const { enter, current } of ways) {
      const seen = []
      const later = []
      const unbound = new AsyncResource('outside')
      const follow = (steps) => {
        for (const { kind, value, steps: inner } of steps) {
          const work = () => follow(inner)
          if (kind === 'enterWith') own.enterWith(value)
          if (kind === 'scope') enter(value, work)
          if (kind === 'run') own.run(value, work)
          if (kind === 'later') later.push(turn().then(work))
          if (kind === 'unbound') unbound.runInAsyncScope(work)
          seen.push(`${current()}/${own.getStore()}`)
        }
      }
      await new Promise((resolve) => setImmediate(() => resolve(follow(plan))))
      while (later.length > 0) await later.shift()
      say(JSON.stringify(seen))
    }
  }
}

test("scopes and the program's own stores nest as two storages do", async () => {
  const data = fc.sample(steps, { seed: 15, numRuns: 300 })
  const { lines } = await run(play, { data })
  expect(lines).toHaveLength(600)
  expect(lines.filter((_, index) => index % 2 === 0)).toEqual(lines.filter((_, index) => index % 2 === 1))
})

test('code that overflows the stack as it enters a scope is still in its own', async () => {
  const program = ({ Scope, currentScope, say }) => {
    const own = new Scope()
    const seen = new Set()
    // Each level tries with a little more room than the last, so one overflow falls at each point of entering.
    const descend = () => {
      const other = new Scope()
      try {
        descend()
      } catch {}
      try {
        other.run(() => {})
      } catch {}
      seen.add(currentScope() === own)
    }
    // V8 needs far more room to compile a function than to run it.
    own.run(() => new Scope().run(currentScope))
    own.run(descend)
    say(...seen)
  }
  // The compilers would change the size of each call at a time of their own.
  const child = await run(program, { flags: ['--jitless'] })
  expect(child.lines).toEqual(['true'])
})
