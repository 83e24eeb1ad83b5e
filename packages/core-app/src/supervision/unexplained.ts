import { AthenaeumError, read } from '@athenaeum/exceptions/integration'
import type { WorkScope } from '@athenaeum/exceptions/internal'

/** The error for a 5xx whose own error we never saw. */
export function unexplainedResponse({ work, fields, likelyCause }: WorkScope): Error {
  const { error: cause, sql } = likelyCause ?? {}
  const hint = likelyCause
    ? `The likely cause is the last error that it was handed, though that may be unrelated.`
    : 'Pass the error on to the framework, or log it there.'
  const message = `${work.route} answered ${work.failedStatus}, and we saw no error. ${hint}`
  const error = new AthenaeumError('ERR_UNEXPLAINED_RESPONSE', message, likelyCause && { cause })
  // It was thrown nowhere, so its frames would only mislead.
  error.stack = `${error.name}: ${message}`
  const hasOwnStatement = read(cause, 'sql') !== undefined
  return Object.assign(error, { route: work.route, pattern: fields.route, sql: hasOwnStatement ? undefined : sql })
}
