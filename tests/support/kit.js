// All that a program in a child process is handed. See child.js.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Application } from '@athenaeum/core-app'
import { CleanupHandler } from '@athenaeum/exceptions'
import { attach } from '@athenaeum/http'

export * from '@athenaeum/core-app'
export * from '@athenaeum/exceptions'
export * from '@athenaeum/handlers-common'
export * from '@athenaeum/handlers-common/pg'
export * from '@athenaeum/handlers-common/sqlite'
export * from '@athenaeum/http'
export * from '@athenaeum/http/express'
export * from '@athenaeum/http/fastify'
export * from '@athenaeum/http/koa'
export * from '@athenaeum/logging'
export { once }

export const require = createRequire(import.meta.url)
export const load = (name) => import(name)
export const say = (...words) => console.log(words.join(' '))
export const never = () => new Promise(() => {})
export const turn = () => new Promise((resolve) => setImmediate(resolve))
export const stayAlive = () => setInterval(() => {}, 1000)

export function fail(message) {
  throw new Error(message)
}

/** Resolves when the test calls `child.tell()`. */
export async function told() {
  await once(process.stdin.resume(), 'data')
  process.stdin.pause()
}

export class SaysCleanup extends CleanupHandler {
  cleanup(_exception, { scope }) {
    say('cleanup', scope.fields.name ?? scope.fields.path ?? scope.kind)
  }
}

export function saysOutcome(_app, { reason, ok }) {
  say('terminating', reason, ok)
}

/** A booted application with handling on. */
export async function boot({ handlers = [SaysCleanup], exceptions, ...config } = {}) {
  const app = new Application({ config: { ...config, exceptions: { enabled: true, handlers, ...exceptions } } })
  await app.run()
  return app
}

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  say('port', server.address().port)
  return server
}

export const serve = (app, listener) => listen(attach(app, require('node:http').createServer(listener)))
