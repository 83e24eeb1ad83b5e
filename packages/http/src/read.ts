/** A property of a value that may be anything, such as a thrown one whose getters throw. */
export function read(target: unknown, key: PropertyKey): unknown {
  try {
    return (target as Record<PropertyKey, unknown> | undefined)?.[key]
  } catch {
    return undefined
  }
}

/** The key of a property that Node.js keeps under a symbol of its own. */
export function symbolOf(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)
}
