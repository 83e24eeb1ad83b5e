import type { Copy } from '@athenaeum/exceptions/integration'
import { coverOrm } from '@athenaeum/handlers-common'
import type { Library, LibraryDefinition } from '../library.js'

type Adapter = { cover(copy: Copy, file?: string): void }

/** An adapter loads only with its library. Each `require` is spelt out, so that a bundler finds it. */
const by = (load: () => Adapter, file?: string) => (copy: Copy) => load().cover(copy, file)

const express = by(() => require('@athenaeum/http/express'))
const mysql = by(() => require('@athenaeum/handlers-common/mysql'))
const sqlite = (file?: string): Library['cover'] => by(() => require('@athenaeum/handlers-common/sqlite'), file)

/** An entry with no `cover` is for versions that need nothing from us, and get no warning. */
const entries: readonly LibraryDefinition[] = [
  { name: 'express', versions: ['4.6.0', '5'], cover: express },
  // Express 5 keeps its router in a package of its own, from that package's version 2 on.
  { name: 'express', versions: ['5', '6'] },
  { name: 'express', package: 'router', versions: ['0', '2'] },
  { name: 'express', package: 'router', versions: ['2', '3'], cover: express },
  { name: 'fastify', versions: ['3.29.0', '6'], cover: by(() => require('@athenaeum/http/fastify')) },
  { name: 'koa', versions: ['2.0.0', '4'], cover: by(() => require('@athenaeum/http/koa')) },
  {
    name: 'nestjs',
    package: '@nestjs/core',
    versions: ['8.0.0', '13'],
    announcedBy: 'iterare',
    cover: by(() => require('./nestjs.js')),
  },
  { name: 'hapi', package: '@hapi/hapi', versions: ['20.2.2', '22'], cover: by(() => require('./hapi.js')) },
  {
    name: 'graphql',
    versions: ['14.7.0', '18'],
    announcedOn: ['tracing:graphql:parse:start', 'tracing:graphql:execute:start'],
    cover: by(() => require('./graphql.js')),
  },
  { name: 'grpc', package: '@grpc/grpc-js', versions: ['1.6.12', '2'], cover: by(() => require('./grpc.js')) },

  { name: 'pg', versions: ['8.0.3', '9'], cover: by(() => require('@athenaeum/handlers-common/pg')) },
  { name: 'mysql', versions: ['2.16.0', '3'], cover: mysql },
  { name: 'mysql2', versions: ['1.7.0', '4'], cover: mysql },
  // The first that says whether a transaction is open.
  { name: 'node:sqlite', versions: ['22.16.0', '27'], cover: sqlite() },
  { name: 'better-sqlite3', versions: ['8.0.1', '14'], cover: sqlite('lib/index.js') },
  { name: 'libsql', versions: ['0.3.19', '0.6'], cover: sqlite() },
  { name: 'knex', versions: ['0.21.21', '4'], cover: (copy) => coverOrm(copy, 'knex') },
  { name: 'sequelize', versions: ['5.22.5', '7'], cover: (copy) => coverOrm(copy, 'sequelize') },
  { name: 'typeorm', versions: ['0.2.45', '2'], cover: (copy) => coverOrm(copy, 'typeorm') },
  { name: 'generic-pool', versions: ['0', '2.5.0'] },
  {
    name: 'generic-pool',
    versions: ['2.5.0', '4'],
    cover: by(() => require('@athenaeum/handlers-common/generic-pool')),
  },
  { name: 'redis', versions: ['2.8.0', '4'], cover: by(() => require('./redis.js')) },
  // From 4 on it answers with promises, which keep their caller's scope.
  { name: 'redis', versions: ['4', '1000'] },

  { name: 'ws', versions: ['7.0.0', '9'], cover: by(() => require('@athenaeum/http/ws')) },
  { name: 'socket.io', versions: ['2.5.0', '5'], cover: by(() => require('@athenaeum/http/socket.io')) },
  { name: 'bullmq', versions: ['4.0.0', '7'], cover: by(() => require('@athenaeum/core-app/bullmq')) },
  { name: 'bull', versions: ['3.29.3', '5'], cover: by(() => require('./bull.js')) },
  { name: 'amqplib', versions: ['0.8.0', '3'], cover: by(() => require('./amqplib.js')) },
  { name: 'node-cron', versions: ['2.0.3', '5'], isCommonJs: false, cover: by(() => require('./node-cron.js')) },

  { name: 'bluebird', versions: ['0', '2.9.0'] },
  { name: 'bluebird', versions: ['2.9.0', '4'], cover: by(() => require('./bluebird.js')) },
  { name: 'q', versions: ['0', '1.0.0'] },
  { name: 'q', versions: ['1.0.0', '2'], cover: by(() => require('./q.js')) },
  { name: 'q', versions: ['2', '1000'] },
  { name: 'async', versions: ['0', '4'], cover: by(() => require('./async.js')) },
]

/** The type checker has seen these, so the start is spared the checks of `defineLibrary`. */
export const libraries: readonly Library[] = entries.map((entry) => ({
  package: entry.name,
  isCommonJs: true,
  ...entry,
}))
