// One face for the three drivers, in tests and in their child programs.
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { trackPool as trackMysql } from '@athenaeum/handlers-common/mysql'
import { trackPool as trackPg } from '@athenaeum/handlers-common/pg'

const require = createRequire(import.meta.url)

/** `pool` takes callbacks. `promised` is the same pool in the way that users of its driver write promises. */
export function openPool(driver, connection, size, { isTracked = true } = {}) {
  if (driver.startsWith('pg')) {
    const pool = new (require(driver).Pool)({ ...connection, max: size, idleTimeoutMillis: 0 })
    if (isTracked) trackPg(pool)
    return {
      pool,
      table: 'rows',
      borrow: (callback) => pool.connect(callback),
      promised: { borrow: () => pool.connect(), query: (sql) => pool.query(sql), end: () => pool.end() },
      lent: () => pool.totalCount - pool.idleCount + pool.waitingCount,
    }
  }
  const pool = require(driver).createPool({ ...connection, connectionLimit: size })
  const promisePool = pool.promise?.()
  if (isTracked) trackMysql(promisePool ?? pool)
  const call = (target, name) => promisify(target[name]).bind(target)
  const borrow = async () => {
    const lent = await call(pool, 'getConnection')()
    return { query: call(lent, 'query'), release: () => lent.release() }
  }
  return {
    pool,
    table: 'items',
    borrow: (callback) => pool.getConnection(callback),
    promised: {
      borrow: promisePool ? () => promisePool.getConnection() : borrow,
      query: promisePool ? (sql) => promisePool.query(sql) : call(pool, 'query'),
      end: call(pool, 'end'),
    },
    lent: () => pool._allConnections.length - pool._freeConnections.length + pool._connectionQueue.length,
  }
}

/** `begin` gives the library's own transaction, with ways to use and commit it. `alias` names another version. */
export async function openOrm(library, driver, connection, size, alias = library) {
  const { user: username, ...address } = connection
  const table = driver === 'pg' ? 'rows' : 'items'
  const type = driver === 'pg' ? 'postgres' : 'mysql'
  if (library === 'knex') {
    const knex = require(alias)({ client: driver, connection, pool: { min: 0, max: size } })
    const begin = async () => {
      const own = await knex.transaction()
      return { own, query: (sql) => own.raw(sql).then(), commit: () => own.commit() }
    }
    const lent = () => knex.client.pool.numUsed() + knex.client.pool.numPendingAcquires()
    return { table, begin, lent, end: () => knex.destroy() }
  }
  if (library === 'sequelize') {
    const options = { ...address, username, dialect: type, logging: false, pool: { max: size } }
    const sequelize = new (require(alias).Sequelize)(options)
    await sequelize.authenticate()
    const begin = async () => {
      const own = await sequelize.transaction()
      return { own, query: (sql) => sequelize.query(sql, { transaction: own }), commit: () => own.commit() }
    }
    const { pool } = sequelize.connectionManager
    return { table, begin, lent: () => pool.using + pool.waiting, end: () => sequelize.close() }
  }
  const typeorm = require(alias)
  const options = {
    ...address,
    username,
    type,
    driver: require(driver),
    extra: { [driver === 'pg' ? 'max' : 'connectionLimit']: size },
  }
  const source = await (typeorm.DataSource
    ? new typeorm.DataSource(options).initialize()
    : typeorm.createConnection(options))
  const begin = async () => {
    const own = source.createQueryRunner()
    await own.startTransaction()
    return { own, query: (sql) => own.query(sql), commit: () => own.commitTransaction().then(() => own.release()) }
  }
  const { master, pool } = source.driver
  const lent = () =>
    master
      ? master.totalCount - master.idleCount + master.waitingCount
      : pool._allConnections.length - pool._freeConnections.length + pool._connectionQueue.length
  return { table, begin, lent, source, end: () => (source.destroy ?? source.close).call(source) }
}
