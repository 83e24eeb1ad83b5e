import type { SerializedError } from '@athenaeum/exceptions'
import { read } from '@athenaeum/exceptions/integration'
import { reviveError } from '@athenaeum/exceptions/internal'
import { escapeHtml } from './page.js'
import type { Problem } from './problem.js'

export type DebugPage = (error: SerializedError, problem: Problem) => Promise<string>

/**
 * youch trusts an error more than we can. It shows the source of any file that the stack names, even
 * from inside the message, and it does not escape a hint, or a frame in an attribute.
 */
function disarm(error: SerializedError): Error {
  const { stack = '', message, name } = error
  const trace = stack.includes(message) ? stack.replace(message, '') : ''
  const frames = trace.split('\n').filter((line) => line.startsWith('    at '))
  const copy: SerializedError = {
    ...error,
    stack: [name.replace(/\W/g, ''), ...frames].join('\n').replaceAll('"', "'"),
  }
  for (const key of ['hint', 'help']) {
    const text = error[key]
    if (text !== undefined) copy[key] = escapeHtml(typeof text === 'string' ? text : JSON.stringify(text))
  }
  return reviveError(copy)
}

/** Undefined when youch, an optional peer, is not installed. */
export async function loadDebugPage(): Promise<DebugPage | undefined> {
  try {
    const { Youch } = await import('youch')
    return (error, { title, id }) => new Youch().toHTML(disarm(error), { title: `${title}, reference ${id}` })
  } catch (error) {
    if (read(error, 'code') === 'ERR_MODULE_NOT_FOUND') return undefined
    throw error
  }
}
