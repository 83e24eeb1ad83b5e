type Http = typeof import('node:http')

let loaded: Http | undefined

/** `node:http` is slow to load, and a program with only a TCP server never needs it. */
export function nodeHttp(): Http {
  loaded ??= process.getBuiltinModule('node:http')
  return loaded
}
