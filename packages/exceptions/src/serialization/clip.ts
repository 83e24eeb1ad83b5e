import type { Redactor } from './redactor.js'

/** Redaction reads this far past a cut, to know a secret that the cut goes through. */
const LOOKAHEAD = 1536
const FRAME = '\n    at '

/** The start of a text, with secrets removed. It reads no further than it must, however long the text is. */
export function clip(text: string, limit: number, redactor: Redactor): string {
  const isWhole = text.length <= limit + LOOKAHEAD
  const clean = redactor.text(isWhole ? text : text.slice(0, limit + LOOKAHEAD))
  if (isWhole && clean.length <= limit) return clean
  const kept = clean.slice(0, isWhole ? limit : Math.max(0, Math.min(limit, clean.length - LOOKAHEAD)))
  return `${kept}… [cut from ${text.length} characters]`
}

/** A stack starts with the message, so a long message must not push the frames out. */
export function clipStack(stack: string, limit: number, redactor: Redactor): string {
  const frames = stack.length > limit ? stack.indexOf(FRAME, stack.length - limit) : -1
  if (frames === -1 || stack.slice(0, limit / 4).includes(FRAME)) return clip(stack, limit, redactor)
  return clip(stack.slice(0, frames), limit / 4, redactor) + clip(stack.slice(frames), limit * 0.75, redactor)
}
