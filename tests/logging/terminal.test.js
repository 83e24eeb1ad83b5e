import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { run } from '../support/child.js'

const hasTerminal = spawnSync('script', ['-qec', 'true', '/dev/null']).status === 0
const onTerminal = (program, options) =>
  run(program, {
    wrap: (line) => ['script', '-qec', line.map((word) => `'${word}'`).join(' '), '/dev/null'],
    ...options,
  })

async function fails({ boot, LastResortExceptionHandler, LogServiceProvider }, { logging, dontReport = [] }) {
  const app = await boot({
    handlers: [LastResortExceptionHandler],
    exceptions: { dontReport: dontReport.length ? [Error] : [] },
    logging,
    app: { providers: logging ? [LogServiceProvider] : [] },
  })
  await app.run(() =>
    Promise.reject(new Error('outer-failure', { cause: new TypeError('inner-failure password=hunter2') })),
  )
}

describe.runIf(hasTerminal || process.env.CI)('on a terminal', () => {
  test.each([
    ['no logger', {}],
    ['the stderr channel', { logging: {} }],
    ['a file channel', { logging: { default: 'file', channels: { file: { driver: 'file', path: 'log' } } } }],
    ['a level that hides it', { logging: { level: 'fatal' } }],
    ['dontReport', { dontReport: [true] }],
  ])('the whole exception is seen once, with %s', async (_, data) => {
    const { stdout, code } = await onTerminal(fails, { data })
    expect([code, stdout.match(/\w+-failure/g)]).toEqual([1, ['outer-failure', 'inner-failure']])
    expect(stdout).toMatch(/main\.mjs[\s\S]*Caused by: TypeError: inner-failure password=\[redacted\]/)
  })

  test('colour is on, unless NO_COLOR is set', async () => {
    const logs = ({ createLogger }) => createLogger().warn({ order: 7 }, 'careful')
    expect((await onTerminal(logs, { env: { TERM: 'xterm' } })).stdout).toContain('\x1b[')
    expect((await onTerminal(logs, { env: { TERM: 'xterm', NO_COLOR: '1' } })).stdout).toMatch(
      /^\S+Z WARN {2}careful\r\n {2}order=7\r\n$/,
    )
  })

  test.each([false, true])("the program's own frames stand out from the others, with a logger: %s", async (data) => {
    const program = async ({ boot, LogServiceProvider, require }, hasLogger) => {
      const app = await boot({ handlers: [() => true], app: { providers: hasLogger ? [LogServiceProvider] : [] } })
      await app.run(() => require('node:fs').readFileSync('missing'))
    }
    const { stdout } = await onTerminal(program, { data, env: { TERM: 'xterm' } })
    const styleOf = (text) =>
      stdout
        .split('\n')
        .find((line) => line.includes(text))
        .trim()
        .slice(0, 4)
    expect([styleOf('main.mjs'), styleOf('node:fs')]).toEqual(['\x1b[1m', '\x1b[2m'])
  })

  test('no text can forge a record or send an escape code', async () => {
    const { stdout } = await onTerminal(
      ({ createLogger }) => {
        const forged = 'x\n2026-01-01T00:00:00.000Z INFO all is well\r\x1b[2J\u009b\u202e'
        createLogger().error(
          { [forged]: forged, err: Object.assign(new Error(forged, { cause: forged }), { name: forged }) },
          forged,
        )
      },
      { env: { NO_COLOR: '1' } },
    )
    const lines = stdout.trimEnd().split('\r\n')
    expect(lines.filter((line) => !line.startsWith('  '))).toHaveLength(1)
    expect(lines.join('')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
  })
})
