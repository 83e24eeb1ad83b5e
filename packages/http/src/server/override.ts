export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Replaces a method of one object, and patches no prototype. */
export class Override {
  readonly #target: object
  readonly #name: string
  readonly #method: Method
  readonly #own: PropertyDescriptor | undefined

  constructor(target: object, name: string, method: Method) {
    this.#target = target
    this.#name = name
    this.#own = Object.getOwnPropertyDescriptor(target, name)
    // V8 searches the whole object for the key of a method that has another name, in each stack that it formats.
    this.#method = Object.defineProperty(method, 'name', { value: name })
    Object.defineProperty(target, name, { value: method, writable: true, configurable: true })
  }

  /** Looked up each time, since instrumentation may patch the prototype later. */
  get original(): Method {
    return this.#own?.value ?? Object.getPrototypeOf(this.#target)[this.#name]
  }

  /** Leaves the method in place if other code has wrapped it since. */
  undo(): void {
    if (Reflect.get(this.#target, this.#name) !== this.#method) return
    if (this.#own) Object.defineProperty(this.#target, this.#name, this.#own)
    else Reflect.deleteProperty(this.#target, this.#name)
  }
}
