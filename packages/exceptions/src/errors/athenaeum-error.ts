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
