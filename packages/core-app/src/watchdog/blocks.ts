import { executionAsyncResource } from 'node:async_hooks'
import { LIBRARY_FRAME, type WorkScope } from '@athenaeum/exceptions/internal'

/** Where the main thread was at one look. */
interface Place {
  readonly scope: WorkScope
  readonly callback: object
  /** The program's functions on the stack, outermost first. */
  readonly functions: string
}

function placeOf(scope: WorkScope, stack = ''): Place {
  const frames = stack
    .split('\n')
    .slice(1)
    .filter((frame) => !LIBRARY_FRAME.test(frame))
  const functions = frames.reverse().map((frame) => `${frame.replace(/:\d{1,9}:\d{1,9}\)?$/, '')}\n`)
  return { scope, callback: executionAsyncResource(), functions: functions.join('') }
}

/** A block is sometimes seen in its own function, and sometimes in one that it calls. */
function isSame(one: Place, other: Place): boolean {
  if (one.scope !== other.scope || one.callback !== other.callback) return false
  return one.functions.startsWith(other.functions) || other.functions.startsWith(one.functions)
}

/** Tells apart the blocks that follow each other with no turn of the event loop between them. */
export class Blocks {
  #reported: Place[] = []
  #last: Place | undefined

  /** The loop has been turning until this one. */
  noteFirst(scope: WorkScope, stack?: string): void {
    this.#last = placeOf(scope, stack)
    this.#reported = [this.#last]
  }

  /** Whether this is a further block. It takes two looks, since many short tasks in a row are none. */
  isNew(scope: WorkScope, stack?: string): boolean {
    const place = placeOf(scope, stack)
    const hasLasted = this.#last !== undefined && isSame(this.#last, place)
    this.#last = place
    if (!hasLasted || this.#reported.some((known) => isSame(known, place))) return false
    this.#reported.push(place)
    return true
  }
}
