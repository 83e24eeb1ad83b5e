import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  rmSync,
  type Stats,
} from 'node:fs'
import { hostname } from 'node:os'
import { AthenaeumError } from '@athenaeum/exceptions/integration'

const MAX_CONTENT = 4096
const MAX_FOLDER_FILES = 8

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code

function lstat(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined
    throw error
  }
}

function contentOf(path: string, stats: Stats): string {
  if (stats.isSymbolicLink()) return readlinkSync(path)
  if (stats.isDirectory()) {
    const inner = lstat(`${path}/pid`)
    return inner?.isFile() ? contentOf(`${path}/pid`, inner) : ''
  }
  if (!stats.isFile()) return ''
  const fd = openSync(path, 'r')
  try {
    const buffer = Buffer.alloc(MAX_CONTENT)
    return buffer.toString('utf8', 0, readSync(fd, buffer))
  } finally {
    closeSync(fd)
  }
}

/** Locks often hold their owner's pid, bare or in JSON. */
function holderOf(content: string): 'us' | 'other' | undefined {
  let named: { hostname?: unknown; host?: unknown; pid?: unknown } | null
  try {
    named = JSON.parse(content.trimStart().startsWith('{') ? content : (content.trim().split('\n')[0] ?? ''))
  } catch {
    return undefined
  }
  const host = named?.hostname ?? named?.host
  if (typeof host === 'string' && host !== hostname()) return 'other'
  const pid = Number(typeof named === 'object' ? named?.pid : named)
  if (pid === process.pid) return 'us'
  // A lock that says `1` or `true` means "locked" far more often than it means init.
  if (!Number.isInteger(pid) || pid <= 1) return undefined
  try {
    process.kill(pid, 0)
    return 'other'
  } catch (error) {
    return codeOf(error) === 'EPERM' ? 'other' : undefined
  }
}

/** A lock file, folder or link, and whether it is still the one that this process took. */
export class LockFile {
  readonly #path: string
  #taken: { stats: Stats; content: string } | undefined
  /** While the file is open its inode number can't go to a lock that replaces it. */
  #pin: number | undefined
  #isAwaited = true

  constructor(path: string) {
    this.#path = path
    this.#adopt()
    // The lock may be created in the statement after the one that tracks it.
    queueMicrotask(() => {
      try {
        this.#adopt()
      } catch {
        // The cleanup meets the same error, and reports it.
      }
      this.#isAwaited = false
    })
  }

  /** True once the lock that was taken has been removed or replaced. */
  isGone(): boolean {
    this.#adopt()
    const stats = lstat(this.#path)
    const isGone = stats ? !this.#isOurs(stats) : !this.#isAwaited
    if (isGone) this.forget()
    return isGone
  }

  remove(): void {
    try {
      const stats = this.isGone() ? undefined : lstat(this.#path)
      if (!stats) return
      const entries = stats.isDirectory() ? readdirSync(this.#path, { withFileTypes: true }) : []
      if (entries.length > MAX_FOLDER_FILES || entries.some((entry) => entry.isDirectory())) {
        const message = `${this.#path} holds folders or more than ${MAX_FOLDER_FILES} files, so it is no lock and was left alone.`
        throw new AthenaeumError('ERR_NOT_A_LOCK', message)
      }
      rmSync(this.#path, { recursive: true, force: true })
    } finally {
      this.forget()
    }
  }

  forget(): void {
    this.#isAwaited = false
    if (this.#pin !== undefined) closeSync(this.#pin)
    this.#pin = undefined
  }

  #adopt(): void {
    const stats = this.#isAwaited && lstat(this.#path)
    if (!stats) return
    this.#isAwaited = false
    this.#taken = { stats, content: contentOf(this.#path, stats) }
    const canPin = stats.isFile() || (stats.isDirectory() && process.platform !== 'win32')
    if (canPin) this.#pin = openSync(this.#path, constants.O_RDONLY)
  }

  #isOurs(stats: Stats): boolean {
    const content = contentOf(this.#path, stats)
    const holder = holderOf(content)
    const taken = this.#taken
    if (holder === 'other') return false
    // Our pid alone is no proof once the lock has been replaced: in containers every process may have it.
    if (!taken) return holder === 'us'
    const isSame = stats.ino === taken.stats.ino && stats.dev === taken.stats.dev
    return isSame && (content === taken.content || taken.content === '' || holder === 'us')
  }
}
