import { isRecovering, read } from '@athenaeum/exceptions/integration'
import { stderr, stdout } from '@athenaeum/exceptions/internal'
import { releaseIpcChannel } from '../internals/ipc-channel.js'
import { loadedCluster } from '../internals/loaded-cluster.js'
import { isOurs, listen, type Undo } from '../listeners/listen.js'
import type { Parts } from '../supervision/parts.js'
import type { Shutdown } from './shutdown.js'

const SIGPIPE_STATUS = 141
const CLOSED = ['EPIPE', 'EIO', 'ECONNRESET', 'EOF']

/** The ways besides a signal in which the outside asks a process to stop: a parent's word, a closed pipe. */
export class StopRequests {
  readonly #parts: Parts
  readonly #shutdown: Shutdown

  constructor(parts: Parts, shutdown: Shutdown) {
    this.#parts = parts
    this.#shutdown = shutdown
  }

  install(): Undo[] {
    const { onMessage, onSignal } = this.#parts.handling.settings.shutdown
    const undo = onMessage && process.send ? [this.#watchMessages()] : []
    // Without us neither a closed pipe under console.log() nor a disconnect ends a program.
    if (onSignal === 'defer') return undo
    undo.push(this.#watchOutput('stdout'), this.#watchOutput('stderr'))
    const worker = loadedCluster()?.worker
    if (worker) undo.push(listen(worker, 'disconnect', () => this.#stop(0)))
    return undo
  }

  #stop(status: number): void {
    this.#shutdown.begin({ type: 'stopRequested', status })
  }

  #watchMessages(): Undo {
    const stop = listen(process, 'message', (message: unknown) => {
      if (message === 'shutdown') this.#stop(this.#parts.handling.settings.shutdown.signalExitCode ?? 0)
    })
    const holdAgain = releaseIpcChannel()
    return () => {
      holdAgain()
      stop()
    }
  }

  #watchOutput(name: 'stdout' | 'stderr'): Undo {
    let reported = false
    return listen(process[name], 'error', (error: Error) => {
      // That our own record was lost is no reason to end a healthy program.
      if ({ stdout, stderr }[name].caused(error) || isRecovering()) return
      if (CLOSED.includes(String(read(error, 'code')))) {
        const isHeardByProgram = process[name].listeners('error').some((listener) => !isOurs(listener))
        if (!isHeardByProgram) this.#shutdown.begin({ type: 'outputClosed', status: SIGPIPE_STATUS })
        return
      }
      // A full disk, say. A server can go on, but a job's output is incomplete.
      this.#parts.lifecycle.tell({ type: 'outputFailed' })
      if (!reported) this.#parts.handling.reporting.alert('error', error)
      reported = true
    })
  }
}
