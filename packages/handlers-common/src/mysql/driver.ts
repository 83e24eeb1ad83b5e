import type { ConnectionControls, ConnectionEvents } from '../connections/controls.js'
import { adaptOnce } from '../connections/relay.js'
import type { PoolConnection } from './connection.js'
import { adaptMysql, type MysqlConnection } from './mysql.js'
import { adaptMysql2, type Mysql2Connection } from './mysql2.js'

/** The connection of either driver, if it has no pool of that driver's. A promise connection has the real one inside. */
export function singleIn(given: unknown): PoolConnection | undefined {
  const connection = ((given as { connection?: unknown } | undefined)?.connection ?? given) as PoolConnection
  const isOfDriver =
    typeof connection?.query === 'function' && ('_protocol' in connection || 'addCommand' in connection)
  return isOfDriver && !('_pool' in connection) ? connection : undefined
}

export function adaptDriver(connection: PoolConnection, events: ConnectionEvents): ConnectionControls {
  return adaptOnce(connection, events, (relay) =>
    '_protocol' in connection
      ? adaptMysql(connection as MysqlConnection, relay)
      : adaptMysql2(connection as Mysql2Connection, relay),
  )
}
