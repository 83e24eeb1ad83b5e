import type { IncomingMessage } from 'node:http'
import { type Class, type Copy, read } from '@athenaeum/exceptions/integration'
import { caughtByFramework, inRequest, routedByFramework } from '@athenaeum/http'

interface Request {
  readonly raw: { readonly req: IncomingMessage; readonly res: unknown }
  readonly route: { readonly method: string; readonly path: string }
  readonly payload: unknown
}

function noteRoute(request: Request): void {
  // hapi's own route for a 404 has this method.
  const patternOf = (): unknown => (request.route.method === '_special' ? undefined : request.route.path)
  routedByFramework(request.raw.req, patternOf, () => request.payload)
}

export function cover({ app, load, wrap }: Copy): void {
  // Every handler, extension and prerequisite is called from here.
  wrap(
    load<{ Manager: Class<'execute'> }>('lib/toolkit.js').Manager.prototype,
    'execute',
    (execute) =>
      function (...args) {
        const request = args[1] as Request
        return inRequest(app(), request.raw.req, request.raw.res, () => {
          noteRoute(request)
          return execute.apply(this, args)
        })
      },
  )
  // Every error becomes the response, as a Boom, before the program's onPreResponse can replace it with a page.
  wrap(
    load<Class<'_setResponse'>>('lib/request.js').prototype,
    '_setResponse',
    (setResponse) =>
      function (response) {
        if (read(response, 'isBoom')) caughtByFramework((this as Request).raw.req, response)
        return setResponse.call(this, response)
      },
  )
}
