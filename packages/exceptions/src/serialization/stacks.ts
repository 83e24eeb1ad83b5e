import { clip, detach } from './clip.js'
import { withoutOwnFrames } from './own-frames.js'

export const FRAME = '\n    at '
export const LIBRARY_FRAME: RegExp = /node_modules|node:|<anonymous>\)$/

type Redact = (text: string) => string

const MAX_REMEMBERED = 32
/** Room for the frames of a raised `Error.stackTraceLimit`, of which many may be ours. */
const MAX_FRAMES = 32 * 1024

/** Where a stack's frames start, or its length. The message may hold another stack, so the search starts behind it. */
export function startOfFrames(stack: string, message: string): number {
  const start = stack.indexOf(FRAME, message.includes(FRAME) && stack.includes(message) ? message.length : 0)
  return start === -1 ? stack.length : start
}

/** Makes stacks fit for a record: without secrets, without our own frames, and within a limit. */
export class Stacks {
  readonly #redact: Redact
  /** A place that fails once tends to fail again, and its frames are by far the longest text in a record. */
  readonly #remembered = new Map<string, string>()

  constructor(redact: Redact) {
    this.#redact = redact
  }

  /** A stack starts with the message, so a long message must not push the frames out. */
  clean(stack: string, message: string, limit: number, redact: Redact, withoutKnown: Redact): string {
    const start = startOfFrames(stack, message)
    const frames = this.#frames(withoutKnown(stack.slice(start, start + MAX_FRAMES + 1)), Math.floor(limit * 0.75))
    const head = stack.slice(0, start)
    // By itself the message is read as it is under `message`, and not as the value of the error's name.
    const split = head.endsWith(`: ${message}`) ? head.length - message.length - 2 : -1
    if (split === -1) return clip(head, limit - frames.length, redact) + frames
    const name = clip(head.slice(0, split), Math.floor(limit / 8), redact)
    return `${name}: ${clip(message, Math.max(0, limit - frames.length - name.length), redact)}${frames}`
  }

  #frames(frames: string, limit: number): string {
    const known = this.#remembered.get(frames)
    if (known !== undefined && known.length <= limit) return known
    const clean = clip(frames.length > MAX_FRAMES ? frames : withoutOwnFrames(frames), limit, this.#redact)
    if (frames.length > limit) return clean
    if (this.#remembered.size >= MAX_REMEMBERED) this.#remembered.clear()
    this.#remembered.set(detach(frames), detach(clean))
    return clean
  }
}
