/** Four hexadecimal digits, from `least` up. */
function digits(least = 0): string {
  const number = least + Math.floor(Math.random() * (0x10000 - least))
  return number.toString(16).padStart(4, '0')
}

/** A reference id guards nothing, so it need not cost every start the loading of `node:crypto`. */
export function newId(): string {
  // It starts with a letter, since one of all digits may pass for a card number and be redacted.
  return digits(0xa000) + digits() + digits() + digits()
}
