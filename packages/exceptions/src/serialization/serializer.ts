import type { Fields } from '../contracts/logger.js'
import { isSerializedError, type SerializedError } from '../contracts/serialized-error.js'
import { isError, isObject, read } from '../errors/inspection.js'
import { ErrorException } from '../errors/wrappers.js'
import { now } from '../time/time.js'
import { clip } from './clip.js'
import { secretsIn } from './redaction/collect.js'
import { secretsOfEnvironment } from './redaction/environment.js'
import type { KnownSecrets } from './redaction/known-secrets.js'
import { type RedactOptions, Redactor } from './redactor.js'
import { cutTo, shrink } from './shrink.js'
import { Stacks } from './stacks.js'
import { Walk } from './walk.js'

/** Docker splits a line at 16 KiB. What these two leave of that is for the time, the level and the scope's id. */
const MESSAGE_BYTES = 2048
const FIELDS_BYTES = 14_080
const MAX_MESSAGE = 1024
/** To read the environment takes longer than to write a record, so a flood of them shares one reading for this long. */
const ENVIRONMENT_LASTS = 100

export interface Serialized {
  readonly fields: Fields
  readonly message: string
}

/** The last result of any serializer. A report goes straight on to the logger, which need not walk it again. */
let latest: (Serialized & { by: Serializer }) | undefined

/**
 * Turns anything into plain, bounded data without secrets. It never throws and never changes its input. `work` is the
 * request or job that it is about, whose `input` may hold secrets.
 */
export class Serializer {
  readonly #redactor: Redactor
  readonly #stacks: Stacks
  readonly #rules: string
  #environment: { readonly secrets: KnownSecrets; readonly at: number } | undefined

  constructor(redact: RedactOptions = {}) {
    this.#redactor = new Redactor(redact)
    this.#stacks = new Stacks(this.#redactor.text)
    this.#rules = JSON.stringify([redact.keys ?? [], redact.allow ?? [], (redact.patterns ?? []).map(String)])
  }

  error(thrown: unknown, work?: object): SerializedError {
    const error = isError(thrown) ? thrown : new ErrorException(thrown)
    const copy = new Walk(this.#redactor, this.#stacks, this.#secrets(error, work)).value(error)
    return isSerializedError(copy) ? copy : { name: 'Error', message: String(copy) }
  }

  fields(raw: Fields): Fields {
    return this.record(raw, '').fields
  }

  record(raw: Fields, text: string, work?: object): Serialized {
    if (latest?.fields === raw && latest.message === text && latest.by.#rules === this.#rules) return latest
    const secrets = this.#secrets(read(raw, 'err'), work, raw)
    const walk = new Walk(this.#redactor, this.#stacks, secrets)
    const copy = walk.value(raw)
    const fields = isObject(copy) && !Array.isArray(copy) ? copy : { value: copy }
    const message = clip(text, MAX_MESSAGE, walk.redact)
    latest = {
      fields: walk.size > FIELDS_BYTES ? shrink(fields, FIELDS_BYTES) : fields,
      // No character takes more than six bytes.
      message: message.length * 6 > MESSAGE_BYTES ? cutTo(message, MESSAGE_BYTES) : message,
      by: this,
    }
    return latest
  }

  #secrets(error: unknown, work: object | undefined, fields?: Fields): KnownSecrets[] {
    const { keys } = this.#redactor
    const input = read(work, 'input')
    const mayBeFlood = error === undefined || input !== undefined
    if (!this.#environment || !mayBeFlood || now() - this.#environment.at > ENVIRONMENT_LASTS)
      this.#environment = { secrets: secretsOfEnvironment(keys), at: now() }
    const found = secretsIn([fields ?? error, input], keys)
    return [this.#environment.secrets, found].filter(({ isEmpty }) => !isEmpty)
  }
}

let standard: Serializer | undefined

/** Any thrown value as plain data that is safe to log: bounded in size, with secrets removed. Never throws. */
export function serializeError(thrown: unknown, redact?: RedactOptions): SerializedError {
  standard ??= new Serializer()
  return (redact ? new Serializer(redact) : standard).error(thrown)
}
