import { isObject } from '../errors/inspection.js'

/** An error as plain data. Its own properties sit beside the named ones. */
export interface SerializedError {
  name: string
  message: string
  /** The name of its class, where that differs from `name`. */
  class?: string
  code?: unknown
  stack?: string
  cause?: unknown
  errors?: unknown
  [property: string]: unknown
}

export function isSerializedError(value: unknown): value is SerializedError {
  return isObject(value) && typeof value.name === 'string' && typeof value.message === 'string'
}

/** An `Error` made from serialised data, for tools that want one and must not see the original's secrets. */
export function reviveError(data: SerializedError): Error {
  const error = Object.assign(new Error(), data, { name: data.class ?? data.name, stack: data.stack })
  if (isSerializedError(data.cause)) error.cause = reviveError(data.cause)
  if (Array.isArray(data.errors)) {
    error.errors = data.errors.map((inner: unknown) => (isSerializedError(inner) ? reviveError(inner) : inner))
  }
  return error
}
