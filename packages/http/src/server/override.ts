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
    this.#method = method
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
