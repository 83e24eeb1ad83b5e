import type { Cluster } from 'node:cluster'
import { constants } from 'node:os'
import { isRecovering, now, read, stderr, stdout } from '@athenaeum/exceptions/internal'
import type { Parts } from '../parts.js'
import type { Exit } from './exit.js'
import { listen, type Undo } from './listen.js'
import type { Shutdown } from './shutdown.js'

/** A package manager passes on the Ctrl+C that the terminal has already sent us. Within this many ms it is the same one. */
const REPEAT_WINDOW = 500
const SIGPIPE_STATUS = 141
const CLOSED = ['EPIPE', 'EIO', 'ECONNRESET', 'EOF']

/** The ways in which the outside asks a process to stop: signals, a parent's word, a closed pipe. */
export class StopRequests {
  readonly #parts: Parts
  readonly #shutdown: Shutdown
  readonly #exit: Exit
  #firstSignalAt: number | undefined

  constructor(parts: Parts, shutdown: Shutdown, exit: Exit) {
    this.#parts = parts
    this.#shutdown = shutdown
    this.#exit = exit
  }

  install(): Undo[] {
    const { signals, onMessage } = this.#parts.handling.settings.shutdown
    const undo = [...new Set(signals)].map((signal) => listen(process, signal, () => this.#onSignal(signal)))
    undo.push(this.#watchOutput('stdout'), this.#watchOutput('stderr'))
    if (!process.send) return undo
    const { worker } = process.getBuiltinModule('node:cluster') as unknown as Cluster
    if (worker) undo.push(listen(worker, 'disconnect', () => this.#stop(0)))
    if (onMessage) undo.push(this.#watchMessages())
    return undo
  }

  #stop(status: number): void {
    this.#shutdown.begin({ type: 'stopRequested', status })
  }

  #onSignal(signal: NodeJS.Signals): void {
    const status = 128 + constants.signals[signal]
    this.#firstSignalAt ??= now()
    if (now() - this.#firstSignalAt > REPEAT_WINDOW) this.#exit.now(status)
    else this.#stop(this.#parts.handling.settings.shutdown.signalExitCode ?? status)
  }

  #watchMessages(): Undo {
    const stop = listen(process, 'message', (message: unknown) => {
      if (message === 'shutdown') this.#stop(this.#parts.handling.settings.shutdown.signalExitCode ?? 0)
    })
    // A listener makes the channel hold the event loop open, and a finished job would never end. The
    // public unref() would also cancel the hold of the program's own listeners; this gives back only ours.
    const channel = process.channel as { refCounted?(): void; unrefCounted?(): void } | undefined
    channel?.unrefCounted?.()
    return () => {
      channel?.refCounted?.()
      stop()
    }
  }

  #watchOutput(name: 'stdout' | 'stderr'): Undo {
    let reported = false
    return listen(process[name], 'error', (error: Error) => {
      // That our own record was lost is no reason to end a healthy program.
      if ({ stdout, stderr }[name].caused(error) || isRecovering()) return
      if (CLOSED.includes(String(read(error, 'code')))) return this.#stop(SIGPIPE_STATUS)
      // A full disk, say. A server can go on, but a job's output is incomplete.
      this.#parts.lifecycle.tell({ type: 'outputFailed' })
      if (!reported) this.#parts.handling.reporting.alert('error', error)
      reported = true
    })
  }
}
