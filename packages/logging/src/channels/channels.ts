import { resolve } from 'node:path'
import type { Level } from '@athenaeum/exceptions'
import { AthenaeumError, rules } from '@athenaeum/exceptions/internal'
import { type ChannelConfig, type LoggingConfig, levelFromEnv } from '../config.js'
import { Channel, type Route, reaches } from './channel.js'
import { consoleSink } from './console.js'
import { FileSink } from './file.js'
import type { Sink } from './sink.js'
import { TransportSink } from './transport.js'

/** All channels of a config, built and checked at once. Stacks share the sinks of their members. */
export class Channels {
  readonly #configs: Record<string, ChannelConfig>
  readonly #basePath: string
  readonly #level: Level
  readonly #sinks = new Map<string, Sink>()
  readonly #channels = new Map<string, Channel>()

  constructor(config: LoggingConfig, basePath: string) {
    this.#configs = { stderr: { driver: 'stderr' }, stdout: { driver: 'stdout' }, ...config.channels }
    this.#basePath = basePath
    this.#level = config.level ?? levelFromEnv()
    for (const name of Object.keys(this.#configs)) {
      // A sink that a stack reaches by two ways gets each record once, at the lower of the two levels.
      const routes = this.#routes(name, []).sort(
        (a, b) => Number(reaches(a.level, b.level)) - Number(reaches(b.level, a.level)),
      )
      this.#channels.set(
        name,
        new Channel(routes.filter((route) => route === routes.find(({ sink }) => sink === route.sink))),
      )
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

  #routes(name: string, path: string[], floor?: Level): Route[] {
    this.#check(name, `Each of logging.channels.${path.at(-1)}.channels`)
    if (path.includes(name)) {
      throw new AthenaeumError(
        'ERR_INVALID_SETTING',
        `A log stack can't contain itself: ${[...path, name].join(' -> ')}.`,
      )
    }
    const config = this.#configs[name] as ChannelConfig
    const level = floor && (!config.level || reaches(floor, config.level)) ? floor : config.level
    if (config.driver === 'stack')
      return config.channels.flatMap((member) => this.#routes(member, [...path, name], level))
    const sink = this.#sinks.get(name) ?? this.#open(name, config)
    this.#sinks.set(name, sink)
    return [{ sink, level: level ?? this.#level }]
  }

  #open(name: string, config: Exclude<ChannelConfig, { driver: 'stack' }>): Sink {
    if (config.driver === 'file') return new FileSink(name, resolve(this.#basePath, config.path), config.format)
    if (config.driver === 'transport') return new TransportSink(name, config.transport)
    return consoleSink(config.driver, config.format)
  }
}
