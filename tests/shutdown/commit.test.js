import { expect, test } from 'vitest'
import { interrupt, run } from '../support/child.js'

test('terminate() inside run declares that run complete, even from a finally block', async () => {
  const child = await run(async ({ boot, fail, saysOutcome }) => {
    const app = (await boot({ handlers: [() => true] })).terminating(saysOutcome)
    await app.run(async () => {
      try {
        fail('half done')
      } finally {
        await app.terminate()
      }
    })
  })
  expect(child.lines).toEqual(['terminating finished true'])
})

test('a step may start a job after the drain', async () => {
  const child = await interrupt(async ({ boot, say, stayAlive }) => {
    const app = await boot({ handlers: [] })
    app.terminating(() => app.isolate(() => say('last job')))
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({ code: 143, stderr: '', lines: ['ready', 'last job'] })
})

test('process.exit() rolls SQLite back', async () => {
  const child = await run(async ({ boot, require, say, trackDatabase }) => {
    const app = await boot()
    const db = trackDatabase(new (require('libsql'))(':memory:'))
    db.exec('CREATE TABLE orders (id)')
    process.on('exit', () => say('rows', db.prepare('SELECT * FROM orders').all().length))
    await app.isolate(() => {
      db.exec('BEGIN; INSERT INTO orders VALUES (1)')
      process.exit(3)
    })
  })
  expect(child).toMatchObject({ code: 3, stderr: '', lines: ['rows 0'] })
})

test('a top-level await that never settles outside run looks like a finished program', async () => {
  const child = await run(async ({ boot, never, saysOutcome }) => {
    ;(await boot()).terminating(saysOutcome)
    await never()
  })
  expect(child).toMatchObject({ code: 13, lines: ['terminating finished true'] })
})
