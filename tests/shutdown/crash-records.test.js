import { readdirSync, readFileSync, utimesSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { interrupt, run, start } from '../support/child.js'
import { scratch } from '../support/scratch.js'

async function program({ boot, say, saysOutcome, stayAlive }, way) {
  const app = await boot({ handlers: [], exceptions: { crashRecords: 'runs' } })
  app.terminating(saysOutcome)
  say('ready')
  if (way === 'stay') stayAlive()
  if (way === 'exit') process.exit(3)
  for (const hoard = []; way === 'hoard'; ) hoard.push(Array.from({ length: 1e5 }, () => ({})))
}

const STARTED = '2026-01-02T03:04:05.000Z'
const version1 = (fields) =>
  JSON.stringify({ version: 1, pid: process.pid, startedAt: STARTED, host: hostname(), ...fields })

test.each(['SIGKILL', 'out of memory'])(
  'the next start reports a death by %s, once, and is no failure itself',
  async (death) => {
    const cwd = scratch()
    const dead = await (death === 'SIGKILL'
      ? interrupt(program, { cwd, data: 'stay', signal: 'SIGKILL' })
      : run(program, { cwd, data: 'hoard', flags: ['--max-old-space-size=32'] }))
    const [file] = readdirSync(join(cwd, 'runs'))
    const record = JSON.parse(readFileSync(join(cwd, 'runs', file), 'utf8'))
    expect(Object.keys(record).filter((key) => key !== 'birth')).toEqual(['version', 'pid', 'startedAt', 'host'])
    const next = await Promise.all([1, 2, 3].map(() => run(program, { cwd })))
    expect(next.flatMap(({ records }) => records)).toMatchObject([
      { err: { code: 'ERR_EARLIER_RUN_DIED', pid: dead.process.pid, startedAt: record.startedAt } },
    ])
    for (const child of next) expect(child).toMatchObject({ code: 0, lines: ['ready', 'terminating finished true'] })
    expect(readdirSync(join(cwd, 'runs'))).toEqual([])
  },
)

test('live processes share the folder, and no orderly end leaves a record', async () => {
  const cwd = scratch()
  const live = start(program, { cwd, data: 'stay' })
  await live.printed('ready')
  expect((await run(program, { cwd, data: 'exit' })).reports).toEqual([])
  await live.kill()
  expect(readdirSync(join(cwd, 'runs'))).toEqual([])
})

test('a version 1 record of another host is reported once its heartbeat has stopped', async () => {
  const cwd = scratch({ 'runs/run-1-a.json': version1({ host: 'other', pid: 1 }) })
  expect((await run(program, { cwd })).records).toEqual([])
  utimesSync(join(cwd, 'runs/run-1-a.json'), 0, 0)
  expect((await run(program, { cwd })).reports).toMatchObject([{ err: { pid: 1, host: 'other', startedAt: STARTED } }])
})

test('a pid that another process has since got does not hide a death', async ({ skip }) => {
  skip(process.platform !== 'linux', 'needs /proc')
  expect((await run(program, { files: { 'runs/run-1-a.json': version1({ birth: 'earlier' }) } })).reports).toHaveLength(
    1,
  )
})

test('damaged records are set aside with a warning, and newer or foreign files are left alone', async () => {
  const files = {
    'runs/run-1-a.json': '{"vers',
    'runs/run-1-b.json': '',
    'runs/run-1-c.json': version1({ pid: -1 }),
    'runs/run-1-d.json': '{"version":2}',
    'runs/notes.json': 'x',
  }
  const child = await run(program, { files })
  expect([child.code, child.records.map(({ level }) => level)]).toEqual([0, ['warn', 'warn', 'warn']])
  expect(readdirSync(join(child.cwd, 'runs')).sort()).toEqual([
    'notes.json',
    'run-1-a.json.damaged',
    'run-1-b.json.damaged',
    'run-1-c.json.damaged',
    'run-1-d.json',
  ])
})

test('a folder that cannot be used is one warning', async () => {
  expect(await run(program, { files: { runs: 'a file' } })).toMatchObject({ code: 0, records: [{ level: 'warn' }] })
})
