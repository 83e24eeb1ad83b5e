import type { Logger } from '@athenaeum/exceptions'
import { AthenaeumError, invalid } from '@athenaeum/exceptions/integration'
import { isObject } from '@athenaeum/exceptions/internal'

declare const valueType: unique symbol

/** A container key that carries the type of its value. */
export interface Token<T> {
  readonly name: string
  readonly [valueType]?: T
}

export type Key<T> = string | Token<T> | (abstract new (...args: never[]) => T)

/**
 * @example
 * const Database = token<Pool>('database')
 */
export function token<T>(name: string): Token<T> {
  return Object.freeze({ name })
}

/** A logger with every level, as `LogServiceProvider` binds it. */
export type Log = Logger & Required<Pick<Logger, 'debug' | 'info' | 'warn' | 'fatal'>>

function nameOf(key: unknown): string {
  if (typeof key === 'string') return JSON.stringify(key)
  if (typeof key === 'function' || (isObject(key) && typeof key.name === 'string')) return String(key.name)
  throw invalid('A container key', 'a string, a class or a token', key)
}

export class Container {
  readonly #makers = new Map<Key<unknown>, () => unknown>()
  readonly #making: Key<unknown>[] = []

  /** `factory` is called for each `make`. */
  bind<T>(key: Key<T>, factory: (container: this) => T): this {
    const name = nameOf(key)
    if (typeof factory !== 'function') throw invalid(`The factory for ${name}`, 'a function', factory)
    this.#makers.set(key, () => {
      if (this.#making.includes(key)) {
        const path = [...this.#making.slice(this.#making.indexOf(key)), key].map(nameOf).join(' -> ')
        throw new AthenaeumError(
          'ERR_CIRCULAR_BINDING',
          `Circular binding: ${path}. A factory can't need its own result.`,
        )
      }
      this.#making.push(key)
      try {
        return factory(this)
      } finally {
        this.#making.pop()
      }
    })
    return this
  }

  /** `factory` is called for the first `make`. */
  singleton<T>(key: Key<T>, factory: (container: this) => T): this {
    if (typeof factory !== 'function') return this.bind(key, factory)
    return this.bind(key, () => {
      const value = factory(this)
      this.instance(key, value)
      return value
    })
  }

  instance<T>(key: Key<T>, value: T): this {
    nameOf(key)
    this.#makers.set(key, () => value)
    return this
  }

  make(key: 'log'): Log
  make<T>(key: Key<T>): T
  make<T>(key: Key<T>): T {
    const maker = this.#makers.get(key)
    if (maker) return maker() as T
    const known = [...this.#makers.keys()].map(nameOf).join(', ') || 'none'
    const message = `Nothing is bound to ${nameOf(key)}. Bind it with bind(), singleton() or instance(). Bound keys: ${known}.`
    throw new AthenaeumError('ERR_NOT_BOUND', message)
  }

  /** Like `make`, but a key that is not bound gives `undefined`. A factory's own error is still thrown. */
  tryMake(key: 'log'): Log | undefined
  tryMake<T>(key: Key<T>): T | undefined
  tryMake<T>(key: Key<T>): T | undefined {
    return this.#makers.get(key)?.() as T | undefined
  }

  protected unbindAll(): void {
    this.#makers.clear()
  }
}
