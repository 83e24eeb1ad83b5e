import { clearInterval, setInterval } from 'node:timers'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { now, processScope, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Handling } from './handling.js'

const MAX_SUSPECTS = 100
const CHECK_EVERY = 100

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
  readonly #open: Iterable<WorkScope>
  /** Requests on a suspect route whose client has hung up. They have still had no answer. */
  readonly #abandoned = new Set<WorkScope>()
  #timer: NodeJS.Timeout | undefined
  #onStall: ((error: Error, route: string) => void) | undefined

  constructor(handling: Handling, open: Iterable<WorkScope>) {
    this.#open = open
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

  /** Which route a request has is known only later, so all are looked at while there is a suspect. */
  onOpen(): void {
    if (this.#suspects.size === 0 || this.#handling.settings.exceptions.stallTimeout === false) return
    this.#timer ??= processScope.run(() => setInterval(() => this.#check(), CHECK_EVERY).unref())
  }

  onClose(scope: WorkScope): void {
    if (!this.#timer || scope.kind !== 'request' || scope.failure === 'fatal') return
    if (this.#isStalled(scope)) this.#abandoned.add(scope)
    else this.#judge(scope, 0)
  }

  #check(): void {
    const limit = Number(this.#handling.settings.exceptions.stallTimeout)
    const requests = [...this.#abandoned, ...this.#open].filter(({ kind }) => kind === 'request')
    for (const scope of requests) if (now() - scope.openedAt >= limit) this.#judge(scope, limit)
    if (requests.length > 0 && this.#suspects.size > 0) return
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#abandoned.clear()
  }

  #suspectOf(scope: WorkScope): Suspect | undefined {
    const suspect = this.#suspects.get(scope.work.route ?? '')
    return suspect && suspect.since <= scope.openedAt ? suspect : undefined
  }

  #isStalled(scope: WorkScope): boolean {
    return this.#suspectOf(scope) !== undefined && scope.work.isSilent === true && !scope.failed
  }

  #judge(scope: WorkScope, waited: number): void {
    this.#abandoned.delete(scope)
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
