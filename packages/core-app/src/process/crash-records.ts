import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { clearInterval, setInterval } from 'node:timers'
import { AthenaeumError, read } from '@athenaeum/exceptions/integration'
import { isObject, type Reporting } from '@athenaeum/exceptions/internal'
import { birthOf } from '../internals/birth.js'
import { listen, type Undo } from '../listeners/listen.js'

/** One file for each live run, removed when it exits. One that outlives its process tells of a death that no code saw. */
interface CrashRecord {
  readonly version: 1
  readonly pid: number
  readonly startedAt: string
  readonly host: string
  /** Linux only. Tells the process from a later one that got its pid. */
  readonly birth?: string | undefined
}

const RECORD_FILE = /^run-[\w-]+\.json$/
/** Another host's process can't be probed. It touches its record instead, and counts as dead once that stops. */
const HEARTBEAT = 10_000
const SILENCE = 120_000

function isAlive(record: CrashRecord, path: string): boolean {
  if (record.host !== hostname()) return Date.now() - statSync(path).mtimeMs < SILENCE
  // In a container every run has the same pid.
  if (record.pid === process.pid) return record.startedAt === new Date(performance.timeOrigin).toISOString()
  try {
    process.kill(record.pid, 0)
  } catch (error) {
    if (read(error, 'code') !== 'EPERM') return false
  }
  const birth = birthOf(record.pid)
  return birth === undefined || record.birth === undefined || birth === record.birth
}

function parse(text: string): CrashRecord | 'newer' | 'damaged' {
  try {
    const record: unknown = JSON.parse(text)
    if (!isObject(record)) return 'damaged'
    if (typeof record.version === 'number' && record.version > 1) return 'newer'
    const hasPid = typeof record.pid === 'number' && Number.isInteger(record.pid) && record.pid > 0
    const isWhole =
      record.version === 1 && hasPid && typeof record.startedAt === 'string' && typeof record.host === 'string'
    return isWhole ? (record as unknown as CrashRecord) : 'damaged'
  } catch {
    return 'damaged'
  }
}

/** Renaming or removing the file is the claim: of several processes that start together, only one succeeds. */
function examine(path: string, reporting: Reporting): void {
  const record = parse(readFileSync(path, 'utf8'))
  if (record === 'newer') return
  if (record === 'damaged') {
    renameSync(path, `${path}.damaged`)
    return reporting.warn({}, `The crash record ${path} is damaged, and was set aside as .damaged`)
  }
  if (isAlive(record, path)) return
  unlinkSync(path)
  const { pid, startedAt, host } = record
  const message = `An earlier run (pid ${pid}, started ${startedAt}) died with no shutdown. It may have been killed, or run out of memory.`
  reporting.alert('error', Object.assign(new AthenaeumError('ERR_EARLIER_RUN_DIED', message), { pid, startedAt, host }))
}

/** Reports the runs that died and records this one. Trouble with the folder is a warning, never a failed start. */
export function keepCrashRecord(folder: string, reporting: Reporting): Undo {
  const startedAt = new Date(performance.timeOrigin).toISOString()
  const record: CrashRecord = { version: 1, pid: process.pid, startedAt, host: hostname(), birth: birthOf('self') }
  const own = join(folder, `run-${process.pid}-${Math.random().toString(36).slice(2)}.json`)
  const warned = new Set<string>()
  const attempt = (path: string, action: () => void): void => {
    try {
      action()
    } catch (err) {
      const wasClaimed = path !== folder && read(err, 'code') === 'ENOENT'
      if (!wasClaimed && !warned.has(path)) reporting.warn({ err }, `Could not use ${path} for crash records`)
      if (!wasClaimed) warned.add(path)
    }
  }
  const sweep = (): void => {
    for (const file of readdirSync(folder)) {
      const path = join(folder, file)
      if (RECORD_FILE.test(file) && path !== own) attempt(path, () => examine(path, reporting))
    }
  }
  attempt(folder, () => {
    mkdirSync(folder, { recursive: true })
    sweep()
    writeFileSync(`${own}.tmp`, `${JSON.stringify(record)}\n`)
    renameSync(`${own}.tmp`, own)
  })
  const heartbeat = setInterval(() => {
    attempt(own, () => utimesSync(own, new Date(), new Date()))
    attempt(folder, sweep)
  }, HEARTBEAT).unref()
  const remove = (): void => attempt(folder, () => rmSync(own, { force: true }))
  const stopListening = listen(process, 'exit', remove)
  return () => {
    clearInterval(heartbeat)
    stopListening()
    remove()
  }
}
