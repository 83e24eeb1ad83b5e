import type { ServerResponse } from 'node:http'
import { read } from '@athenaeum/exceptions/integration'

/** The status that an error names by itself. */
export function statusOf(thrown: unknown): unknown {
  return read(thrown, 'status') ?? read(thrown, 'statusCode') ?? read(read(thrown, 'output'), 'statusCode')
}

function isClientsMistake(thrown: unknown): boolean {
  const status = statusOf(thrown)
  return typeof status === 'number' && status < 500
}

/** An error that a framework caught, and that the program answers in its own way. */
export class Caught {
  readonly thrown: unknown
  readonly isAfterAnswer: boolean

  constructor(thrown: unknown, isAfterAnswer: boolean) {
    this.thrown = thrown
    this.isAfterAnswer = isAfterAnswer
  }

  /**
   * Error middleware passes on the same error or one of its own, and either way the first is the cause. But a
   * client's mistake does not explain a 5xx as well as a later error does, such as one in the page for a 404.
   */
  yieldsTo(later: unknown): boolean {
    return isClientsMistake(this.thrown) && !isClientsMistake(later)
  }

  /** What follows from the program's answer. Without proof that the request failed, its work is left alone. */
  verdict(response: ServerResponse, isAnswered: boolean): 'fail' | 'report' | 'ignore' {
    if (!isAnswered) return response.headersSent ? 'fail' : 'report'
    if (response.statusCode >= 500) return 'fail'
    return this.isAfterAnswer ? 'report' : 'ignore'
  }
}
