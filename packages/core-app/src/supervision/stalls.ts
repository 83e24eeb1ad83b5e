import { clearTimeout, setTimeout } from 'node:timers'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { processScope, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Handling } from './handling.js'

const MAX_SUSPECTS = 100

interface Suspect {
  readonly thrown: unknown
  readonly id: string
  /** A request that began before it shows nothing. */
  readonly since: number
}

/**
 * A throw that we survive may leave a queue's slot or a mutex taken for good. Without us the process would have died
 * and been restarted. So its route is a suspect, until the program has answered a later request there.
 */
export class Stalls {
  readonly #handling: Handling
  readonly #suspects = new Map<string, Suspect>()
  /** Which route a request has is known only later, so all are timed while there is a suspect. */
  readonly #timers = new Map<WorkScope, NodeJS.Timeout>()
  #onStall: ((error: Error, route: string) => void) | undefined

  constructor(handling: Handling) {
    this.#handling = handling
  }

  /** Returns the undo. */
  watch(onStall: (error: Error, route: string) => void): () => void {
    this.#onStall = onStall
    return () => {
      if (this.#onStall === onStall) this.#onStall = undefined
    }
  }

  onSurvived(thrown: unknown, scope: WorkScope): void {
    const { route } = scope.work
    if (route === undefined || this.#suspects.has(route)) return
    const [oldest = ''] = this.#suspects.keys()
    if (this.#suspects.size >= MAX_SUSPECTS) this.#suspects.delete(oldest)
    this.#suspects.set(route, { thrown, id: scope.id, since: scope.failingSince ?? 0 })
  }

  onOpen(scope: WorkScope): void {
    if (this.#suspects.size === 0 || scope.kind !== 'request') return
    const { stallTimeout } = this.#handling.settings.exceptions
    if (stallTimeout === false) return
    const timer = processScope.run(() => setTimeout(() => this.#judge(scope, stallTimeout), stallTimeout).unref())
    this.#timers.set(scope, timer)
  }

  /** A client that hangs up has still had no answer, so its request stays timed. */
  onClose(scope: WorkScope): void {
    if (this.#timers.has(scope) && !this.#isStalled(scope)) this.#judge(scope, 0)
  }

  #suspectOf(scope: WorkScope): Suspect | undefined {
    const suspect = this.#suspects.get(scope.work.route ?? '')
    return suspect && suspect.since <= scope.openedAt ? suspect : undefined
  }

  #isStalled(scope: WorkScope): boolean {
    return this.#suspectOf(scope) !== undefined && scope.work.isSilent === true && !scope.failed
  }

  #judge(scope: WorkScope, waited: number): void {
    clearTimeout(this.#timers.get(scope))
    this.#timers.delete(scope)
    const suspect = this.#suspectOf(scope)
    const { route = '' } = scope.work
    // Our own answer to a further throw does not show that the route works.
    if (!suspect || scope.failure === 'fatal') return
    const isStalled = this.#isStalled(scope)
    this.#suspects.delete(route)
    if (!isStalled) return
    const message = `${route} has given no answer for ${waited} ms, and none since the error ${suspect.id}. That may have left a queue or a lock taken, so the process ends.`
    this.#onStall?.(new AthenaeumError('ERR_ROUTE_STALLED', message, { cause: suspect.thrown }), route)
  }
}
