import { describe } from './inspection.js'

/** The library's own errors, told apart by a stable `code`. */
export class AthenaeumError extends Error {
  static {
    AthenaeumError.prototype.name = 'AthenaeumError'
  }

  readonly code: string

  constructor(code: `ERR_${string}`, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

export function invalid(what: string, expected: string, received: unknown): AthenaeumError {
  return new AthenaeumError('ERR_INVALID_SETTING', `${what} must be ${expected}, but it is ${describe(received)}.`)
}

/** What code gets when it goes on using a resource after its scope has failed. */
export function refusal(action: string): AthenaeumError {
  return new AthenaeumError(
    'ERR_SCOPE_FAILED',
    `Refused to ${action}: this unit of work has failed, and its transaction is over.`,
  )
}
