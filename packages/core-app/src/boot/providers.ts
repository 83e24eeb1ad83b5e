import { type Host, invalid, read } from '@athenaeum/exceptions/integration'
import { isObject } from '@athenaeum/exceptions/internal'
import type { Provider } from '../config/config.js'
import type { Task } from '../lifecycle/eagerly.js'
import type { Step } from '../termination/steps.js'

const HOOKS = ['register', 'boot', 'shutdown'] as const
const EXPECTED = 'a provider: a class or object with register(), boot() or shutdown()'

function build(entry: unknown, where: string): Provider {
  const provider = typeof entry === 'function' && entry.prototype ? new (entry as new () => unknown)() : entry
  const hooks = HOOKS.map((hook) => read(provider, hook)).filter((hook) => hook !== undefined)
  if (!isObject(provider) || hooks.length === 0 || hooks.some((hook) => typeof hook !== 'function')) {
    throw invalid(where, EXPECTED, entry)
  }
  return provider
}

export class Providers {
  readonly #app: Host
  #all: Provider[] = []
  /** Only a provider that got as far as finishing a hook has anything to shut down. */
  readonly #started = new Set<Provider>()

  constructor(app: Host) {
    this.#app = app
  }

  get awaitingShutdown(): Step[] {
    return this.#all
      .map((provider, index) => ({ provider, index }))
      .filter(({ provider }) => provider.shutdown && this.#started.has(provider))
      .reverse()
      .map(({ provider, index }) => {
        const name = read(provider.constructor, 'name')
        return {
          name: `The shutdown of provider ${typeof name === 'string' && name !== 'Object' ? name : `number ${index + 1}`}`,
          run: () => {
            this.#started.delete(provider)
            return provider.shutdown?.(this.#app)
          },
        }
      })
  }

  *register(entries: readonly unknown[], where: string): Task {
    this.#all = [...entries].map((entry, index) => build(entry, `${where}[${index}]`))
    for (const provider of this.#all) {
      if (!provider.register) continue
      yield provider.register(this.#app)
      this.#started.add(provider)
    }
  }

  *boot(): Task {
    for (const provider of this.#all) {
      if (this.#app.signal.aborted) return
      yield provider.boot?.(this.#app)
      this.#started.add(provider)
    }
  }
}
