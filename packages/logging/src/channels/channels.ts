import { resolve } from 'node:path'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { rules } from '@athenaeum/exceptions/internal'
import type { ChannelConfig, LoggingConfig, Variables } from '../config.js'
import { idFromEnv, idOf } from '../levels.js'
import type { Tslog } from '../tslog.js'
import { consoleSink } from './console.js'
import { FileSink } from './file.js'
import type { Channel, Route, Sink } from './sink.js'
import { TransportSink } from './transport.js'

/** A sink that a stack reaches by two ways gets each record once, at the lower of the two levels. */
function distinct(routes: Route[]): Route[] {
  const sorted = routes.toSorted((a, b) => a.minLevel - b.minLevel)
  return sorted.filter((route) => route === sorted.find(({ sink }) => sink === route.sink))
}

/** All channels of a config, built and checked at once. Stacks share the sinks of their members. */
export class Channels {
  readonly #configs: Record<string, ChannelConfig>
  readonly #basePath: string
  readonly #minLevel: number
  readonly #sinks = new Map<string, Sink>()
  readonly #channels = new Map<string, Channel>()

  constructor(config: LoggingConfig, basePath: string, tslog: Tslog, env: Variables) {
    this.#configs = { stderr: { driver: 'stderr' }, stdout: { driver: 'stdout' }, ...config.channels }
    this.#basePath = basePath
    const level = config.level ?? config.tslog?.minLevel
    this.#minLevel = level === undefined ? idFromEnv(env) : idOf(level)
    for (const name of Object.keys(this.#configs)) {
      this.#channels.set(name, tslog.channel(distinct(this.#routes(name, []))))
    }
  }

  get sinks(): Sink[] {
    return [...this.#sinks.values()]
  }

  /** `where` says who asked for the name. */
  get(name: string, where: string): Channel {
    const channel = this.#channels.get(name)
    if (!channel) this.#check(name, where)
    return channel as Channel
  }

  #check(name: string, where: string): void {
    rules.oneOf(Object.keys(this.#configs))(name, where)
  }

  #routes(name: string, path: string[], floor?: number): Route[] {
    this.#check(name, `Each of logging.channels.${path.at(-1)}.channels`)
    if (path.includes(name)) {
      throw new AthenaeumError(
        'ERR_INVALID_SETTING',
        `A log stack can't contain itself: ${[...path, name].join(' -> ')}.`,
      )
    }
    const config = this.#configs[name] as ChannelConfig
    const level = config.level ? Math.max(idOf(config.level), floor ?? 0) : floor
    if (config.driver === 'stack')
      return config.channels.flatMap((member) => this.#routes(member, [...path, name], level))
    const sink = this.#sinks.get(name) ?? this.#open(name, config)
    this.#sinks.set(name, sink)
    return [{ sink, minLevel: Math.max(level ?? this.#minLevel, idOf(sink.minLevel)) }]
  }

  #open(name: string, config: Exclude<ChannelConfig, { driver: 'stack' }>): Sink {
    if (config.driver === 'file') return new FileSink(name, resolve(this.#basePath, config.path), config.format)
    if (config.driver === 'transport') return new TransportSink(name, config.transport)
    return consoleSink(config.driver, config.format)
  }
}
