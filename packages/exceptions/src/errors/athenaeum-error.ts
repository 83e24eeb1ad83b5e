import { describe, read } from './inspection.js'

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

const CODE = 'ERR_SCOPE_FAILED'

/** What code gets when it goes on using a resource after its scope has failed. */
export function refusal(action: string): AthenaeumError {
  return new AthenaeumError(CODE, `Refused to ${action}: this unit of work has failed, and its transaction is over.`)
}

/** Query builders and data layers wrap the driver's error, under one of these names. */
export function isRefusal(thrown: unknown): boolean {
  return [thrown, read(thrown, 'cause'), read(thrown, 'original')].some((error) => read(error, 'code') === CODE)
}
