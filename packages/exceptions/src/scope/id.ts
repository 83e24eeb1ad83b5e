const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** A reference id guards nothing, so it need not cost every start the loading of `node:crypto`. */
export function newId(): string {
  // It starts with a letter, since one of all digits may pass for a card number and be redacted.
  let id = HEX[0xa0 + Math.floor(Math.random() * 0x60)] ?? ''
  for (let index = 1; index < 8; index++) id += HEX[Math.floor(Math.random() * 256)]
  return id
}
