import { expect, test } from 'vitest'
import { interrupt } from '../support/child.js'
import { startServer } from '../support/http.js'

/** With this much time, a drain that waits for its deadline fails the test. */
const PATIENT = { timeout: 600_000 }

test.each(['failed', 'unref'])('the drain does not wait for the endless timers of a request: %s', async (way) => {
  const server = await startServer(
    async ({ boot, fail, serve }, { shutdown, way }) => {
      const again = () => {
        const timer = setTimeout(again, 10)
        if (way === 'unref') timer.unref()
      }
      await serve(await boot({ shutdown }), (_, res) => {
        again()
        if (way === 'failed') fail('boom')
        res.end()
      })
    },
    { data: { shutdown: PATIENT, way } },
  )
  await server.request('/')
  const { code, records } = await server.kill()
  expect([code, records.filter(({ level }) => level === 'warn')]).toEqual([143, []])
})

test('the drain waits for the child process that a finished job left', async () => {
  const child = await interrupt(
    async ({ boot, once, require, say, saysOutcome, stayAlive }, shutdown) => {
      const app = (await boot({ handlers: [], shutdown })).terminating(saysOutcome)
      void app.isolate(async () => {
        await once(app.signal, 'abort')
        require('node:child_process').execFile(process.execPath, ['-e', '0'], () => say('done'))
      })
      stayAlive()
      say('ready')
    },
    { data: PATIENT },
  )
  expect(child).toMatchObject({ code: 143, stderr: '', lines: ['ready', 'done', 'terminating signal false'] })
})
