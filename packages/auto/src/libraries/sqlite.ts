import type { Library } from '../library.js'
import type { Class } from './callbacks.js'

type Database = Class<'exec' | 'prepare'>

function track({ prototype }: Database): void {
  const { trackDatabase } =
    require('@athenaeum/handlers-common/sqlite') as typeof import('@athenaeum/handlers-common/sqlite')
  trackDatabase(prototype)
}

export const nodeSqlite: Library = {
  name: 'node:sqlite',
  package: 'node:sqlite',
  // The first that says whether a transaction is open.
  versions: ['22.16.0', '27'],
  cover: ({ load }) => track(load<{ DatabaseSync: Database }>().DatabaseSync),
}

export const betterSqlite3: Library = {
  name: 'better-sqlite3',
  package: 'better-sqlite3',
  versions: ['8.0.1', '14'],
  cover: ({ load }) => track(load<Database>('lib/index.js')),
}

export const libsql: Library = {
  name: 'libsql',
  package: 'libsql',
  versions: ['0.3.19', '0.6'],
  cover: ({ load }) => track(load<Database>()),
}
