import { subscribe } from 'node:diagnostics_channel'
import { currentScope, type Scope } from '@athenaeum/exceptions'
import { noteLikelyCause } from '@athenaeum/exceptions/integration'

/** What the channels of `node:http` and of `fetch` say of a call. */
interface Message {
  readonly request: { method?: string; origin?: unknown; protocol?: string; host?: string; path?: string }
  readonly response?: { readonly statusCode?: number }
  readonly error?: unknown
}

/** Who made each call. Its answer comes in the context of its socket. */
const callers = new WeakMap<object, Scope>()
let isWatching = false

function onCall({ request }: Message): void {
  if (!callers.has(request)) callers.set(request, currentScope())
}

function onError({ request, error }: Message): void {
  noteLikelyCause(callers.get(request) ?? currentScope(), error)
}

/** Most clients make an error of such a status, out of our sight. */
function onResponse({ request, response }: Message): void {
  const { statusCode = 0 } = response ?? {}
  if (statusCode < 400) return
  const { method, origin = `${request.protocol}//${request.host}`, path = '' } = request
  const error = new Error(`${method} ${String(origin)}${path.split('?', 1)[0]} answered ${statusCode}`)
  error.stack = `Error: ${error.message}`
  onError({ request, error })
}

const CHANNELS = Object.entries({
  'http.client.request.created': onCall,
  'http.client.request.start': onCall,
  'http.client.request.error': onError,
  'http.client.response.finish': onResponse,
  'undici:request:create': onCall,
  'undici:request:error': onError,
  'undici:request:headers': onResponse,
}) as [string, (message: unknown) => void][]

/** From now on, notes each outbound call that fails as the likely cause of its request's 5xx. It only watches, and so stays on. */
export function watchOutboundCalls(): void {
  if (!isWatching) for (const [name, listener] of CHANNELS) subscribe(name, listener)
  isWatching = true
}
