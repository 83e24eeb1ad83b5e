import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'libsql'

const PATIENCE = 30_000

/** One of the shop's real programs, in a child process with an empty database of its own. */
export class Shop {
  stdout = ''
  #stderr = ''
  #storage = mkdtempSync(join(tmpdir(), 'shop-'))
  #closed

  constructor(args, env = {}) {
    const settings = {
      EXCEPTION_HANDLING_ENABLED: 'true',
      APP_DEBUG: 'false',
      LOG_CHANNEL: 'stderr',
      LOG_LEVEL: 'info',
      PORT: '0',
    }
    this.process = spawn(process.execPath, args, {
      cwd: join(import.meta.dirname, '..'),
      env: { ...process.env, ...settings, SHUTDOWN_TIMEOUT: '8000', SHOP_STORAGE: this.#storage, ...env },
      timeout: PATIENCE,
      killSignal: 'SIGKILL',
    })
    this.process.stdout.on('data', (chunk) => (this.stdout += chunk))
    this.process.stderr.on('data', (chunk) => (this.#stderr += chunk))
    this.#closed = once(this.process, 'close')
  }

  async printed(pattern) {
    while (!pattern.test(this.stdout)) {
      const ended = await Promise.race([once(this.process.stdout, 'data').then(() => false), this.#closed])
      if (ended) throw new Error(`The shop ended before it printed ${pattern}:\n${this.#stderr}`)
    }
    return pattern.exec(this.stdout)[0]
  }

  /** Waits for the exit, then looks at what is left. */
  async aftermath() {
    const [status, signal] = await this.#closed
    const db = new Database(join(this.#storage, 'shop.db'))
    const orders = db.prepare('SELECT count(*) AS n FROM orders').get().n
    db.close()
    const lock = existsSync(join(this.#storage, 'import.lock')) ? 'left behind' : 'none'
    rmSync(this.#storage, { recursive: true })
    const records = this.#stderr
      .split('\n')
      .filter((line) => line.startsWith('{"time"'))
      .map((line) => JSON.parse(line))
    const reported =
      records
        .filter(({ err }) => err)
        .map(({ err }) => err.name)
        .join(', ') || 'nothing'
    return { 'exit status': status ?? signal, orders, lock, reported }
  }
}
