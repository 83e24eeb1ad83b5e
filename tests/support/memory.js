import { Application } from '@athenaeum/core-app'
import { CompositeExceptionHandler } from '@athenaeum/exceptions'
import { onTestFinished, vi } from 'vitest'
import { recordsIn } from './child.js'
import { scratch } from './scratch.js'

export function memoryLogger() {
  const records = []
  const method = (level) => [level, (fields, message) => void records.push({ level, message, ...fields })]
  return { records, ...Object.fromEntries(['debug', 'info', 'warn', 'error', 'fatal'].map(method)) }
}

export function composite(options = {}) {
  const logger = memoryLogger()
  return { handler: new CompositeExceptionHandler({ logger, ...options }), records: logger.records }
}

/** Returns a function that gives the records written to a console stream so far. */
export function capture(stream = 'stderr') {
  let text = ''
  vi.spyOn(process[stream], 'write').mockImplementation((chunk, done) => {
    text += chunk
    if (typeof done === 'function') queueMicrotask(done)
    return true
  })
  return Object.assign(() => recordsIn(text), { text: () => text })
}

/** An application in this process, with handling on unless the config says otherwise. */
export function application(config = {}, files = {}) {
  const logger = memoryLogger()
  const app = new Application({
    basePath: scratch(files),
    config: { ...config, exceptions: { enabled: true, ...config.exceptions } },
  })
  app.instance('log', logger)
  onTestFinished(async () => {
    await app.destroy()
    process.exitCode = undefined
  })
  return { app, records: logger.records }
}

export function fail(thrown) {
  throw thrown
}
