import { createHook, type HookCallbacks } from 'node:async_hooks'
import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { setImmediate } from 'node:timers'
import { read } from '@athenaeum/exceptions/integration'
import { activeHandles } from '../internals/active.js'
import { isServersSocket, socketOf } from '../internals/handles.js'
import { watchChild, watchSocket, watchWorker } from './kinds.js'

/** Before 24, Node.js does not announce every socket, and its async context needs a hook anyway. */
const NEEDS_HOOK = Number.parseInt(process.versions.node, 10) < 24

let users = 0
let upgrades = 0

function watchIfOutbound(socket: unknown): void {
  if (isServersSocket(socket)) return
  const isConnected = ['connecting', 'remotePort', 'encrypted'].some((mark) => read(socket, mark))
  if (isConnected) watchSocket(socket as Socket, expectUpgrade)
}

function onHandle(handle: object): void {
  watchIfOutbound(socketOf(handle))
}

const hook = createHook({
  init(_id, type, _trigger, handle) {
    // A handle gets its socket only after this call.
    if (type === 'TCPWRAP' || type === 'PIPEWRAP' || type === 'TLSWRAP') process.nextTick(onHandle, handle)
  },
  trackPromises: false,
} as HookCallbacks)

function updateHook(): void {
  if (users > 0 && (NEEDS_HOOK || upgrades > 0)) hook.enable()
  else hook.disable()
}

/** No version announces TLS on top of an open socket, as database drivers use it. So the hook is on for that turn. */
function expectUpgrade(): void {
  upgrades++
  updateHook()
  setImmediate(() => {
    upgrades--
    updateHook()
  }).unref()
}

const CHANNELS = Object.entries({
  'net.client.socket': (message: unknown) => watchSocket(read(message, 'socket') as Socket, expectUpgrade),
  child_process: (message: unknown) => watchChild(read(message, 'process') as ChildProcess),
  worker_threads: (message: unknown) => watchWorker(read(message, 'worker') as EventEmitter),
})

/** Watches each connection that the program has opened, or opens from now on. Returns the undo. */
export function watchConnections(): () => void {
  if (++users === 1) for (const [name, listener] of CHANNELS) subscribe(name, listener)
  for (const handle of activeHandles()) watchIfOutbound(handle)
  updateHook()
  return () => {
    if (--users === 0) for (const [name, listener] of CHANNELS) unsubscribe(name, listener)
    updateHook()
  }
}
