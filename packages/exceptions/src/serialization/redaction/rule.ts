export const REDACTED = '[redacted]'

/**
 * One kind of secret in a text. To keep the time linear, a pattern starts at a literal, and either
 * consumes what it scans or scans a bounded length.
 */
export interface Rule {
  readonly name: string
  /** What it matches is removed, except for its first group. */
  readonly pattern: RegExp
  /** For a secret that a pattern alone can't tell: gives what is written in its place. */
  readonly rewrite?: (found: string) => string
}

export function applyRules(rules: readonly Rule[], text: string): string {
  let clean = text
  for (const { pattern, rewrite } of rules) {
    // Most rules find nothing, and a search for that costs a fraction of a replacement.
    if (clean.search(pattern) === -1) continue
    clean = clean.replace(pattern, (match: string, group: unknown) => {
      const kept = typeof group === 'string' ? group : ''
      return kept + (rewrite ? rewrite(match.slice(kept.length)) : REDACTED)
    })
  }
  return clean
}
