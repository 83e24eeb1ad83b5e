import { REDACTED } from './redaction/rule.js'

/** Redaction reads this far past a cut, to know a secret that the cut goes through. */
const LOOKAHEAD = 1536

/** The start of a text, with secrets removed. It reads no further than it must, however long the text is. */
export function clip(text: string, limit: number, redact: (text: string) => string): string {
  const isWhole = text.length <= limit + LOOKAHEAD
  const clean = redact(isWhole ? text : text.slice(0, limit + LOOKAHEAD))
  if (isWhole && clean.length <= limit) return clean
  // One long value may have made up most of the text, and what led up to it must stay.
  const lastMark = clean.lastIndexOf(REDACTED)
  const safe = Math.max(clean.length - LOOKAHEAD, lastMark === -1 ? 0 : lastMark + REDACTED.length)
  return `${clean.slice(0, isWhole ? limit : Math.min(limit, safe))}… [cut from ${text.length} characters]`
}

/** A copy to keep. A slice would keep the whole text alive that it was cut from, which may be of any size. */
export function detach(text: string): string {
  return Buffer.from(text).toString()
}
