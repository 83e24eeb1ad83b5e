import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'

/** Marks a context whose only store is ours, with that store. */
const ONLY_STORE = Symbol('athenaeum.store')

/** From Node.js 24 on, a context is a map from each storage to its store, which is copied to change it. */
export type AsyncContext = Map<object, object | undefined> & { [ONLY_STORE]?: object }

/** The class of those maps. */
interface AsyncContexts {
  current(): AsyncContext | undefined
  set(context: AsyncContext | undefined): void
}

export const storage: AsyncLocalStorage<object | undefined> = new AsyncLocalStorage()

/** Node.js does not export the class, so it is used only if it passes a trial. */
function findContexts(): AsyncContexts | undefined {
  // The older storage has this property. It copies nothing, and a trial would turn on its hooks.
  if (Object.hasOwn(storage, 'enabled')) return undefined
  const trial = new AsyncLocalStorage<boolean>()
  // The resource takes the trial's storage out of the program's context again.
  return new AsyncResource('athenaeum').runInAsyncScope(() => {
    try {
      trial.enterWith(true)
      const holder = new AsyncResource('athenaeum')
      const slots: unknown[] = Object.getOwnPropertySymbols(holder).map((key) => Reflect.get(holder, key))
      const context = slots.find((slot) => (slot as AsyncContext | undefined)?.has?.(trial)) as AsyncContext
      const found = context.constructor as unknown as AsyncContexts
      if (found.current() !== context || !Object.isExtensible(context)) return undefined
      found.set(undefined)
      return trial.getStore() === undefined ? found : undefined
    } catch {
      return undefined
    }
  })
}

const contexts = findContexts()

/** The present context, if `swapTo` can bring it back. */
export function currentContext(): AsyncContext | undefined {
  return contexts?.current()
}

export function onlyStoreIn(context: AsyncContext | undefined): object | undefined {
  return context?.[ONLY_STORE]
}

export function currentStore(): object | undefined {
  return onlyStoreIn(currentContext()) ?? storage.getStore()
}

/** Whether the program has no store of its own in the present context, which may then be swapped and need no copy. */
export function isSwappable(context: AsyncContext | undefined): boolean {
  return context === undefined ? contexts !== undefined : onlyStoreIn(context) !== undefined
}

export function swapTo(context: AsyncContext | undefined): void {
  contexts?.set(context)
}

/** A new context that holds `store` alone. */
export function contextWith(store: object): AsyncContext {
  const outer = currentContext()
  // With none, there is nothing to copy.
  swapTo(undefined)
  try {
    storage.enterWith(store)
    const context = currentContext() as AsyncContext
    context[ONLY_STORE] = store
    return context
  } finally {
    swapTo(outer)
  }
}
