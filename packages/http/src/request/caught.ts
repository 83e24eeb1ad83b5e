import type { ServerResponse } from 'node:http'
import { read } from '../read.js'

/** The status that an error names by itself. */
export function statusOf(thrown: unknown): unknown {
  return read(thrown, 'status') ?? read(thrown, 'statusCode')
}

/** An error that a framework caught, and that the program answers in its own way. */
export class Caught {
  readonly thrown: unknown
  readonly isAfterAnswer: boolean
  /** Set when the program has dealt with it and gone on with the request. */
  isOvercome: boolean

  constructor(thrown: unknown, isAfterAnswer: boolean) {
    this.thrown = thrown
    this.isAfterAnswer = isAfterAnswer
    // A client's mistake does not explain a 5xx as well as a later error does, such as one in the page for a 404.
    const status = statusOf(thrown)
    this.isOvercome = typeof status === 'number' && status < 500
  }

  /** Error middleware passes on the same error or one of its own. Either way the first is the cause. */
  yieldsTo(later: unknown): boolean {
    return this.isOvercome && later !== this.thrown
  }

  /** What follows from the program's answer. Without proof that the request failed, its work is left alone. */
  verdict(response: ServerResponse, isAnswered: boolean): 'fail' | 'report' | 'ignore' {
    if (!isAnswered) return response.headersSent ? 'fail' : 'report'
    if (response.statusCode >= 500) return 'fail'
    return this.isAfterAnswer ? 'report' : 'ignore'
  }
}
