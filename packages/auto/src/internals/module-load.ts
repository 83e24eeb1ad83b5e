import { Module } from 'node:module'
import { wrapMethod } from '@athenaeum/exceptions/integration'

/**
 * Calls `onStart` as each CommonJS file begins to load, and what that returns when the file has run or has thrown.
 * `import` of such a file comes this way too. Tracers hook `require`, one level up, and so never meet this.
 * `module.registerHooks` would not do: it speaks before a file has run, and a library is patched after.
 */
export function watchModuleLoads(onStart: (file: string) => ((hasLoaded: boolean) => void) | undefined): void {
  const prototype = Module.prototype as unknown as { load?: unknown }
  if (typeof prototype.load !== 'function') return
  wrapMethod(
    prototype,
    'load',
    (original) =>
      function load(...args) {
        const onEnd = typeof args[0] === 'string' ? onStart(args[0]) : undefined
        let hasLoaded = false
        try {
          const result = original().apply(this, args)
          hasLoaded = true
          return result
        } finally {
          // No catch: Node.js would show the line of a rethrow in place of the line at fault.
          onEnd?.(hasLoaded)
        }
      },
  )
}
