import type { IncomingMessage } from 'node:http'
import type { Copy } from '@athenaeum/exceptions/integration'

interface ArgumentsHost {
  /** The first is Express's request, or Fastify's around the raw one. */
  getArgByIndex(index: 0): IncomingMessage | { raw: IncomingMessage }
}

interface ExceptionsHandler {
  next: (this: unknown, exception: unknown, host: ArgumentsHost) => unknown
}

export function cover({ load, wrap }: Copy): void {
  const { caughtByFramework } = require('@athenaeum/http') as typeof import('@athenaeum/http')
  const exports = load<{ ExceptionsHandler: { prototype: ExceptionsHandler } }>('exceptions/exceptions-handler.js')
  // Every error passes here on its way to the program's exception filters, or to the default one.
  wrap(
    exports.ExceptionsHandler.prototype,
    'next',
    (next) =>
      function (exception, host) {
        const request = host.getArgByIndex(0)
        caughtByFramework('httpVersion' in request ? request : request.raw, exception)
        return next.call(this, exception, host)
      },
  )
}
