import { AthenaeumError } from '@athenaeum/exceptions/integration'
import type { Container, Key } from './container.js'

let running: Container[] = []

/** Makes `container` the one that `IoC` reaches. Returns the undo. */
export function expose(container: Container): () => void {
  running.push(container)
  return () => {
    running = running.filter((other) => other !== container)
  }
}

/** The running application's container, for code that has no reference to it. */
export const IoC: Readonly<Pick<Container, 'make' | 'tryMake'>> = {
  make<T>(key: Key<T>): T {
    const container = running.at(-1)
    if (container) return container.make(key)
    const name = typeof key === 'string' ? key : key.name
    throw new AthenaeumError(
      'ERR_NO_APPLICATION',
      `IoC can't make "${name}": no application is running. Call app.run() first.`,
    )
  },
  tryMake<T>(key: Key<T>): T | undefined {
    return running.at(-1)?.tryMake(key)
  },
}
