import { read } from '@athenaeum/exceptions/integration'
import { isError } from '@athenaeum/exceptions/internal'

const FROM_MODULE_LOADER = /^SyntaxError: .*\n {4}at .*\(node:internal\/modules\/esm\//
const SCRIPT = 'athenaeum:rethrow'

/**
 * Node.js keeps the place of an ES module's syntax error out of reach, and prints it only when the error ends the
 * process. But when an error leaves a script, Node.js puts that place at the top of its stack, as it does for CommonJS.
 */
export function revealSyntaxErrorPlace(thrown: unknown): void {
  for (const error of [thrown, read(thrown, 'cause')]) {
    if (read(error, 'name') !== 'SyntaxError' || !isError(error)) continue
    const stack = read(error, 'stack')
    if (typeof stack !== 'string' || !FROM_MODULE_LOADER.test(stack)) continue
    try {
      process.getBuiltinModule('node:vm').runInNewContext('throw error', { error }, { filename: SCRIPT })
    } catch {
      // With no place of its own, the error has been given the script's.
      if (String(read(error, 'stack')).startsWith(SCRIPT)) Reflect.set(error, 'stack', stack)
    }
  }
}
