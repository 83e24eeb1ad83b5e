// An Express 4 program that moves money in each style of its years. It knows nothing of us.
// A transfer is two rows in one transaction. GET /:style/:id/:way says what happens between them.
const { setTimeout: sleep } = require('node:timers/promises')
const { promisify } = require('node:util')
const async = require('async')
const Bluebird = require('bluebird')
const express = require('express4')
const Q = require('q')
const { Sequelize } = require('sequelize')

const { driver, connection, pause } = JSON.parse(process.env.SETUP)
const SIZE = 4
const pool =
  driver === 'pg'
    ? new (require('pg').Pool)({ ...connection, max: SIZE })
    : require('mysql2').createPool({ ...connection, connectionLimit: SIZE })
const borrow = (pool.getConnection ?? pool.connect).bind(pool)
const knex = require('knex')({ client: driver, connection, pool: { min: 0, max: SIZE } })
const dialect = driver === 'pg' ? 'postgres' : 'mysql'
const sequelize = new Sequelize({
  ...connection,
  username: connection.user,
  dialect,
  logging: false,
  pool: { max: SIZE },
})

const entry = (id, amount) => `INSERT INTO ledger VALUES (${id}, ${amount})`
const pauseOf = ({ way }) => (way === 'slow' ? pause : 1)
const fails = ({ way }) => !['good', 'slow'].includes(way)

function plain() {
  return promisify(borrow)().then(async (db) => {
    const query = promisify(db.query).bind(db)
    await query('BEGIN')
    const end = (sql) => () => query(sql).then(() => db.release())
    return { query, commit: end('COMMIT'), rollback: end('ROLLBACK'), release: () => db.release() }
  })
}

async function withKnex() {
  const own = await knex.transaction()
  return { query: (sql) => own.raw(sql), commit: () => own.commit(), rollback: () => own.rollback() }
}

async function withSequelize() {
  const transaction = await sequelize.transaction()
  const query = (sql) => sequelize.query(sql, { transaction })
  return { query, commit: () => transaction.commit(), rollback: () => transaction.rollback() }
}

async function withPromises(order, begin = plain) {
  if (order.way === 'early') throw new Error(`declined ${order.id}`)
  const db = await begin()
  await db.query(entry(order.id, -1))
  await sleep(pauseOf(order))
  if (order.way === 'tidy') await db.rollback()
  if (order.way === 'released') await (db.release ?? db.rollback)()
  if (fails(order)) throw new Error(`declined ${order.id}`)
  await db.query(entry(order.id, 1))
  await db.commit()
}

function withCallbacks(order, done) {
  const declined = new Error(`declined ${order.id}`)
  if (order.way === 'early') return setImmediate(() => done(declined))
  borrow((error, db) => {
    if (error) return done(error)
    const then = (sql, next) => db.query(sql, (error) => (error ? done(error) : next()))
    const end = (sql, error) => then(sql, () => (db.release(), done(error)))
    const decide = () => {
      if (order.way === 'tidy') return end('ROLLBACK', declined)
      if (order.way === 'released') db.release()
      if (order.way === 'crashes' && order.style === 'callbacks') throw declined
      if (fails(order)) return done(declined)
      then(entry(order.id, 1), () => end('COMMIT'))
    }
    then('BEGIN', () => then(entry(order.id, -1), () => setTimeout(() => then('SELECT 1', decide), pauseOf(order))))
  })
}

/** Every step is a callback of the library, which runs those of many requests in one go. */
function withLibrary(start, order) {
  let db
  const decline = () => {
    throw new Error(`declined ${order.id}`)
  }
  return start
    .then(() => (order.way === 'early' ? decline() : plain()))
    .then((lent) => (db = lent).query(entry(order.id, -1)))
    .delay(pauseOf(order))
    .then(() => (order.way === 'tidy' ? db.rollback() : order.way === 'released' && db.release()))
    .then(() => (fails(order) ? decline() : db.query(entry(order.id, 1))))
    .then(() => db.commit())
}

const queue = async.queue(withCallbacks, 2)
const limit = require('p-limit')(2)

const waiting = []
function startNext() {
  const { order, resolve } = waiting[0]
  const next = () => (waiting.shift(), waiting.length > 0 && startNext())
  const result = withPromises(order)
  result.then(next, next)
  resolve(result)
}

const STYLES = {
  callbacks: promisify(withCallbacks),
  promises: withPromises,
  knex: (order) => withPromises(order, withKnex),
  sequelize: (order) => withPromises(order, withSequelize),
  bluebird: (order) => withLibrary(Bluebird.resolve(), order),
  q: (order) => withLibrary(Q(), order),
  async: promisify((order, done) => void queue.push(order, done)),
  limit: (order) => limit(() => withPromises(order)),
  byHand: (order) => new Promise((resolve) => waiting.push({ order, resolve }) === 1 && startNext()),
}

const site = express()
site.get('/after/:id/:way', ({ params }, response) => {
  response.sendStatus(fails(params) ? 500 : 202)
  // The order is an audit entry if the request has failed.
  void withPromises({ id: params.id, way: 'slow' }).then(() => console.log('saved', params.id))
})
site.get('/:style/:id/:way', async ({ params }, response, next) => {
  try {
    await STYLES[params.style](params)
    response.sendStatus(201)
  } catch (error) {
    if (params.way === 'crashes') throw error
    if (params.way === 'own') response.sendStatus(500)
    else next(error)
  }
})
site.use((_error, _request, response, _next) => response.sendStatus(500))
const server = site.listen(0, '127.0.0.1', () => console.log('port', server.address().port))
