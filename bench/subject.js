import { fork } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, fstatSync, ftruncateSync, mkdtempSync, openSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A program under measurement, in a process of its own. Its stdout and stderr go to one real file. */
export class Subject {
  #folder = mkdtempSync(join(tmpdir(), 'athenaeum-bench-'))
  #log = openSync(join(this.#folder, 'log'), 'a')

  constructor(name, args = [], execArgv = []) {
    const cwd = join(import.meta.dirname, 'subjects')
    this.process = fork(`${name}.js`, args, { cwd, execArgv, stdio: ['ignore', this.#log, this.#log, 'ipc'] })
    this.exited = once(this.process, 'exit')
  }

  async answer() {
    const died = this.exited.then(([status]) =>
      Promise.reject(new Error(`${this.process.spawnargs.join(' ')} exited with ${status}`)),
    )
    return (await Promise.race([once(this.process, 'message'), died]))[0]
  }

  ask(message) {
    this.process.send(message)
    return this.answer()
  }

  /** The bytes written since the last call. */
  takeLogSize() {
    const { size } = fstatSync(this.#log)
    ftruncateSync(this.#log)
    return size
  }

  async stop() {
    this.process.kill('SIGKILL')
    await this.exited
    closeSync(this.#log)
    rmSync(this.#folder, { recursive: true })
  }
}
