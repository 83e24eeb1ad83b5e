import type { SerializedError } from '@athenaeum/exceptions'
import { read, reviveError } from '@athenaeum/exceptions/internal'
import type { Problem } from './problem.js'

export type DebugPage = (error: SerializedError, problem: Problem) => Promise<string>

/** youch shows the source of each file that the stack names, so a message must not be able to name one. */
function withoutMessage({ stack = '', message, name }: SerializedError): string {
  const frames = stack.includes(message) ? stack.replace(message, '') : ''
  return [name.replace(/\W/g, ''), ...frames.split('\n').filter((line) => line.startsWith('    at '))].join('\n')
}

/** Undefined when youch, an optional peer, is not installed. */
export async function loadDebugPage(): Promise<DebugPage | undefined> {
  try {
    const { Youch } = await import('youch')
    return (error, { title, id }) =>
      new Youch().toHTML(reviveError({ ...error, stack: withoutMessage(error) }), {
        title: `${title}, reference ${id}`,
      })
  } catch (error) {
    if (read(error, 'code') === 'ERR_MODULE_NOT_FOUND') return undefined
    throw error
  }
}
