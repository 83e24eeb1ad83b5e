import { AthenaeumError } from './athenaeum-error.js'
import { read } from './inspection.js'

const CODE = 'ERR_SCOPE_FAILED'

/** What code gets when it goes on using a resource after its scope has failed. */
export function refusal(action: string): AthenaeumError {
  return new AthenaeumError(CODE, `Refused to ${action}: this unit of work has failed, and its transaction is over.`)
}

/** Query builders and data layers wrap the driver's error, under one of these names. */
export function isRefusal(thrown: unknown): boolean {
  return [thrown, read(thrown, 'cause'), read(thrown, 'original')].some((error) => read(error, 'code') === CODE)
}
