import type { Fields, Level } from '@athenaeum/exceptions'
import { levels } from '@athenaeum/exceptions/internal'
import { Logger } from 'tslog/slim'
import type { Entry, Sink } from './sink.js'

/** A sink, with the least level that gets to it. */
export interface Route {
  readonly sink: Sink
  readonly level: Level
}

const TSLOG_LEVELS = {
  debug: [2, 'DEBUG'],
  info: [3, 'INFO'],
  warn: [4, 'WARN'],
  error: [5, 'ERROR'],
  fatal: [6, 'FATAL'],
} as const

type Transport = Parameters<Logger<unknown>['attachTransport']>[0]

/** One tslog logger, with a transport for each of the channel's sinks. It is handed only plain, redacted data. */
export class Channel {
  readonly #tslog = new Logger<unknown>({ type: 'hidden' })
  readonly #routes: readonly Route[]
  /** tslog calls transports synchronously, so this is the record that they are called for. */
  #entry: Entry | undefined

  constructor(routes: readonly Route[]) {
    this.#routes = routes
    for (const { sink, level } of routes) {
      const write = (raw: unknown, line: string): void => {
        if (this.#entry && reaches(this.#entry.level, level)) sink.write(this.#entry, raw, line)
      }
      this.#tslog.attachTransport({ format: () => '', ...sink.tslog, write } as Transport)
    }
  }

  takes(level: Level, only?: (sink: Sink) => boolean): boolean {
    return this.#routes.some((route) => reaches(level, route.level) && (!only || only(route.sink)))
  }

  write(level: Level, fields: Fields, message: string): void {
    const outer = this.#entry
    const onStderr = this.takes(level, (sink) => sink.console === 'stderr')
    this.#entry = { time: new Date(), level, message, fields, onStderr }
    try {
      const [id, name] = TSLOG_LEVELS[level]
      this.#tslog.log(id, name, fields, message)
    } finally {
      this.#entry = outer
    }
  }
}

export function reaches(level: Level, least: Level): boolean {
  return levels.indexOf(level) >= levels.indexOf(least)
}
