import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { RemovesFileLock, trackFileLock } from '@athenaeum/handlers-common'
import lockfile from 'proper-lockfile'
import { expect, test } from 'vitest'
import { start } from '../support/child.js'
import { application, fail } from '../support/memory.js'
import { scratch, writeFiles } from '../support/scratch.js'

/** Runs `work(path)` in a job that then fails. Says whether the lock is left, and what else was reported. */
async function afterFailure(work) {
  const { app, records } = application({
    exceptions: { handlers: [RemovesFileLock, () => true], dontReport: ['ERR_NON_ERROR_THROWN'] },
  })
  const folder = scratch()
  await app.isolate(async () => fail(await work(join(folder, 'lock'))))
  await app.terminate()
  return {
    isLeft: readdirSync(folder).includes('lock'),
    reports: records.map(({ err, message }) => err?.cause?.cause?.code ?? message),
  }
}

const then =
  (take, change = () => {}) =>
  async (path) => {
    take(path)
    trackFileLock(path)
    await new Promise(setImmediate)
    change(path)
  }
const file = (content) => (path) => writeFileSync(path, content)
const replacedBy = (take) => (path) => (rmSync(path, { recursive: true }), take(path))

test.each([
  ['an empty file', then(file(''))],
  ['a file with our pid', then(file(`${process.pid}\n`))],
  ['a file that we fill in afterwards', then(file(''), file('started'))],
  [
    'a file that we refresh',
    then(file(JSON.stringify({ pid: process.pid })), file(JSON.stringify({ pid: process.pid, at: 2 }))),
  ],
  ['a file that says 1', then(file('1'))],
  ['a folder', then(mkdirSync)],
  ['a folder with a pid file', then((path) => writeFiles(path, { pid: String(process.pid) }))],
  ['a link', then((path) => symlinkSync(String(process.pid), path))],
  ['a lock that is taken just after it is tracked', (path) => (trackFileLock(path), writeFileSync(path, ''))],
  ['a lock that is missing', (path) => void trackFileLock(path)],
  ['a lock that the program has removed', then(file(''), rmSync)],
  [
    "proper-lockfile's",
    async (path) => void trackFileLock(await lockfile.lock(path, { realpath: false, lockfilePath: path })),
  ],
  [
    "proper-lockfile's, already released",
    async (path) => {
      const release = await lockfile.lock(path, { realpath: false, lockfilePath: path })
      trackFileLock(release)
      await release()
    },
  ],
])('nothing is left, and nothing is reported, of %s', async (_, work) => {
  expect(await afterFailure(work)).toEqual({ isLeft: false, reports: [] })
})

test.each([
  ['held by another process', then(file(String(process.ppid)))],
  ['held on another host', then(file(JSON.stringify({ pid: process.pid, hostname: 'elsewhere' })))],
  ['replaced by one that looks the same', then(file(''), replacedBy(file('')))],
  ['replaced, as a folder', then(mkdirSync, replacedBy(mkdirSync))],
  ['overwritten', then(file('mine'), file('theirs'))],
  ['taken by someone long after it was tracked', then(() => {}, file(''))],
  ['no longer tracked', (path) => (writeFileSync(path, ''), trackFileLock(path)())],
])('never removes a lock that is %s', async (_, work) => {
  expect(await afterFailure(work)).toEqual({ isLeft: true, reports: [] })
})

test('refuses to remove a folder that is clearly no lock', async () => {
  expect(await afterFailure(then((path) => writeFiles(path, { 'src/index.js': '' })))).toEqual({
    isLeft: true,
    reports: ['ERR_NOT_A_LOCK'],
  })
})

test.each(['signal', 'error', 'exit'])('a process-wide lock stays through the drain and goes on %s', async (data) => {
  const child = start(
    async ({ boot, fail, once, RemovesFileLock, require, say, stayAlive, trackFileLock, turn }, way) => {
      const fs = require('node:fs')
      const app = await boot({ handlers: [RemovesFileLock] })
      fs.writeFileSync('plain.lock', '')
      trackFileLock('plain.lock')
      trackFileLock(await require('proper-lockfile').lock('main.mjs'))
      void app.isolate(() =>
        once(app.signal, 'abort')
          .then(turn)
          .then(() => say('held', fs.existsSync('plain.lock'), fs.existsSync('main.mjs.lock'))),
      )
      stayAlive()
      const endings = { signal: () => process.kill(process.pid), error: () => fail('boom'), exit: () => process.exit() }
      setTimeout(() => endings[way]())
    },
    { data },
  )
  expect((await child.done).lines).toEqual(data === 'exit' ? [] : ['held true true'])
  expect(['plain.lock', 'main.mjs.lock'].filter((name) => existsSync(join(child.cwd, name)))).toEqual([])
})
