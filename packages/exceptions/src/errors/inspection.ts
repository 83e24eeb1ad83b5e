// Thrown values may have throwing getters or be revoked proxies, so nothing here may throw.

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

/** True for errors of any realm: `instanceof` alone misses those from `node:vm`. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
  } catch {
    return false
  }
}

export function read(target: unknown, key: PropertyKey): unknown {
  try {
    return (target as Record<PropertyKey, unknown> | undefined)?.[key]
  } catch {
    return undefined
  }
}

export function className(value: unknown): string | undefined {
  const name = read(read(value, 'constructor'), 'name')
  return typeof name === 'string' && name !== '' ? name : undefined
}

/** A few words for a message. It never shows what is inside an object, which may be a secret. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 80))}`
  if (typeof value === 'function') return `the function ${String(read(value, 'name')) || '(anonymous)'}`
  if (!isObject(value)) return String(value)
  const name = className(value) ?? 'Object'
  return name === 'Object' || name === 'Array' ? `an ${name.toLowerCase()}` : `an instance of ${name}`
}
