import { subscribe } from 'node:diagnostics_channel'

interface Spawnable {
  spawn: (options: { envPairs?: string[] }) => unknown
}

/**
 * Rewrites a variable for each child that is spawned asynchronously. Node.js announces the child, and then calls its
 * `spawn` with the environment in `envPairs`. Without those, the child gets the variable as it is.
 */
export function rewriteInChildren(name: string, rewrite: (value: string) => string): void {
  const start = `${name}=`
  const inPair = (pair: string): string => (pair.startsWith(start) ? start + rewrite(pair.slice(start.length)) : pair)
  subscribe('child_process', (message) => {
    const child = (message as { process: Spawnable }).process
    const { spawn } = child
    const value: Spawnable['spawn'] = (options) => {
      options.envPairs &&= options.envPairs.map(inPair)
      return spawn.call(child, options)
    }
    // Not with `wrapMethod`, since this also runs where no other package is loaded.
    Object.defineProperty(child, 'spawn', { value, writable: true, configurable: true })
  })
}
