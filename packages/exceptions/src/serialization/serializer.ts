import type { Fields } from '../contracts/logger.js'
import { isSerializedError, type SerializedError } from '../contracts/serialized-error.js'
import { isError, isObject } from '../errors/inspection.js'
import { ErrorException } from '../errors/wrappers.js'
import { clip } from './clip.js'
import { type RedactOptions, Redactor } from './redactor.js'
import { Stacks } from './stacks.js'
import { Walk } from './walk.js'

const MAX_MESSAGE = 1024

/** The last result of any serializer. A report goes straight on to the logger, which need not walk it again. */
let latest: { fields: Fields; by: Serializer } | undefined

/** Turns anything into plain, bounded data without secrets. It never throws and never changes its input. */
export class Serializer {
  readonly #redactor: Redactor
  readonly #stacks: Stacks
  readonly #rules: string

  constructor(redact: RedactOptions = {}) {
    this.#redactor = new Redactor(redact)
    this.#stacks = new Stacks(this.#redactor.text)
    this.#rules = JSON.stringify([redact.keys ?? [], redact.allow ?? [], (redact.patterns ?? []).map(String)])
  }

  error(thrown: unknown): SerializedError {
    const copy = new Walk(this.#redactor, this.#stacks).value(isError(thrown) ? thrown : new ErrorException(thrown))
    return isSerializedError(copy) ? copy : { name: 'Error', message: String(copy) }
  }

  fields(raw: Fields): Fields {
    if (latest?.fields === raw && latest.by.#rules === this.#rules) return raw
    const copy = new Walk(this.#redactor, this.#stacks).value(raw)
    const fields = isObject(copy) && !Array.isArray(copy) ? copy : { value: copy }
    latest = { fields, by: this }
    return fields
  }

  message(text: string): string {
    return clip(text, MAX_MESSAGE, this.#redactor.text)
  }
}

let standard: Serializer | undefined

/** Any thrown value as plain data that is safe to log: bounded in size, with secrets removed. Never throws. */
export function serializeError(thrown: unknown, redact?: RedactOptions): SerializedError {
  standard ??= new Serializer()
  return (redact ? new Serializer(redact) : standard).error(thrown)
}
