const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** 64 random bits. A reference id guards nothing, so it need not cost every start the loading of `node:crypto`. */
export function newId(): string {
  let id = ''
  for (let index = 0; index < 8; index++) id += HEX[Math.floor(Math.random() * 256)]
  return id
}
