import { REDACTED, type Rule } from './rule.js'

/** The first digits and the length that the card networks issue. Timestamps and most ids fit none. */
const ISSUED = /^(?:4\d{12}|(?:4|6[0245]|35)\d{14,18}|(?:5[0-8]|2[2-7])\d{14}|3[47]\d{13}|3[0689]\d{12})$/

export function isCardNumber(text: string): boolean {
  const digits = text.replace(/[ -]/g, '')
  if (!ISSUED.test(digits)) return false
  let luhn = 0
  for (let place = 0; place < digits.length; place++) {
    const value = Number(digits.at(-1 - place)) * (1 + (place % 2))
    luhn += value > 9 ? value - 9 : value
  }
  return luhn % 10 === 0
}

/** A number may follow a card's groups of digits, as its expiry date does. */
function withoutCard(found: string): string {
  if (isCardNumber(found)) return REDACTED
  const shorter = found.replace(/[ -]\d{3}$/, '')
  return isCardNumber(shorter) ? REDACTED + found.slice(shorter.length) : found
}

export const cards: readonly Rule[] = [
  {
    name: 'card number',
    pattern:
      /(?<![\w.]|[\da-f]-)[2-6]\d{3}(?:\d{9,15}|(?:[ -]\d{4}){3}(?:[ -]\d{3})?|[ -]\d{6}[ -]\d{4,5})(?!\w|[.-]\d)/g,
    rewrite: withoutCard,
  },
]
