import type { IncomingMessage } from 'node:http'
import { read } from '../read.js'

function withoutIds(path: string): string {
  return path
    .split('/')
    .map((part) => (/\d/.test(part) && !/^(?::|v\d+$)/.test(part) ? ':id' : part))
    .join('/')
}

/** What requests of one kind have in common. Express leaves its pattern on the request. */
export function routeOf(request: IncomingMessage, path: string, pattern: unknown): string {
  const own = pattern ?? read(read(request, 'route'), 'path')
  const isKnown = typeof own === 'string' || own instanceof RegExp || Array.isArray(own)
  const mount = read(request, 'baseUrl')
  const route = isKnown ? withoutIds(typeof mount === 'string' ? mount : '') + String(own) : withoutIds(path)
  return `${request.method} ${route}`
}
