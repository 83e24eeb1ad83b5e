import type { EventEmitter } from 'node:events'
import {
  type Class,
  type Copy,
  type Method,
  read,
  type Supervisor,
  supervisorOf,
  type Work,
  wrapMethod,
} from '@athenaeum/exceptions/integration'

interface Call extends EventEmitter {
  readonly request?: unknown
  readonly metadata: { getMap(): object }
}

const UNKNOWN = 2
/** What a 5xx is to HTTP: UNKNOWN, INTERNAL, UNAVAILABLE and DATA_LOSS. An error with no status of gRPC's is UNKNOWN. */
const SERVER_ERRORS = [UNKNOWN, 13, 14, 15]

function isServerError(error: unknown): boolean {
  const code = read(error, 'code')
  return Boolean(error) && (!Number.isInteger(code) || SERVER_ERRORS.includes(code as number))
}

/** A call that streams its answer has no `respond`, and gets its status by an `error` event. */
function serve(supervisor: Supervisor, method: string, handle: Method, call: Call, respond?: Method): void {
  let isAnswered = false
  let isCaught = false
  let emit: () => Method<Call>
  const name = { fields: { method }, route: method }
  const work: Work = {
    ...name,
    afterEnd: name,
    get input() {
      return [call.metadata.getMap(), call.request]
    },
    get isSilent() {
      return respond !== undefined && !isAnswered
    },
    get isCaught() {
      return isCaught
    },
    conclude({ id }, verdict) {
      const status = { code: verdict === 'cutOff' ? 14 : UNKNOWN, details: `Unknown error. Reference: ${id}` }
      if (!isAnswered && respond) respond(status)
      else if (!isAnswered) emit().call(call, 'error', status)
      isAnswered = true
      unit.finish()
    },
  }
  const unit = supervisor.open('request', work)
  /** Returns false if the answer is ours, since the call has failed. */
  const answer = (error: unknown): boolean => {
    if (unit.failed && !isAnswered) return false
    const isFailure = !isAnswered && isServerError(error)
    isAnswered = true
    isCaught ||= isFailure
    if (isFailure) void unit.fail(error)
    else unit.finish()
    return true
  }

  // Its events come from the socket, where the call's context is lost.
  wrapMethod(call, 'emit', (original) => {
    emit = original
    return (...args) => {
      const isAnswer = !respond && (args[0] === 'error' || args[0] === 'finish')
      if (isAnswer && !answer(args[1])) return true
      if (args[0] === 'cancelled' || (args[0] === 'close' && !respond)) unit.abandon()
      return unit.call(original(), call, args) ?? true
    }
  })
  const args = respond ? [call, (...reply: unknown[]) => (answer(reply[0]) ? respond(...reply) : undefined)] : [call]
  try {
    const result = unit.run(() => handle(...args))
    void unit.call(() => result, undefined, [])
  } catch (thrown) {
    // Recent versions catch this themselves, and answer as we do.
    isCaught = true
    void unit.fail(thrown)
  }
}

export function cover({ app, load, wrap }: Copy): void {
  wrap(
    load<{ Server: Class<'register'> }>().Server.prototype,
    'register',
    (register) =>
      function (method, handler, ...rest) {
        const served: Method = function (...args) {
          const supervisor = supervisorOf(app())
          const handle = (handler as Method).bind(this)
          return supervisor.enabled
            ? serve(supervisor, String(method), handle, args[0] as Call, args[1] as Method)
            : handle(...args)
        }
        return register.call(this, method, served, ...rest)
      },
  )
}
