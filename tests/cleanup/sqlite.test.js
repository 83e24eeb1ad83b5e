import { DatabaseSync } from 'node:sqlite'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions } from '@athenaeum/handlers-common'
import { trackDatabase } from '@athenaeum/handlers-common/sqlite'
import BetterSqlite from 'better-sqlite3'
import Libsql from 'libsql'
import { describe, expect, test } from 'vitest'
import { application, fail } from '../support/memory.js'

const boom = new Error('boom')

function setUp(Database, config = {}) {
  const { app, records } = application({ ...config, exceptions: { handlers: [RollsBackTransactions, () => true] } })
  const db = trackDatabase(new Database(':memory:'))
  db.exec('CREATE TABLE rows (id)')
  const insert = db.prepare('INSERT INTO rows VALUES (?)')
  const begin = (id) => {
    db.prepare('BEGIN').run()
    insert.run(id)
  }
  return {
    app,
    records,
    db,
    insert,
    begin,
    ids: () =>
      db
        .prepare('SELECT id FROM rows')
        .all()
        .map(({ id }) => id),
  }
}

describe.each([
  ['node:sqlite', DatabaseSync],
  ['better-sqlite3', BetterSqlite],
  ['libsql', Libsql],
])('%s', (_, Database) => {
  test('only the scope that began the transaction rolls it back', async () => {
    const { app, db, begin, ids, records } = setUp(Database)
    await app.isolate(() => fail(begin(1)))
    const rivals = Promise.withResolvers()
    const owner = app.isolate(async () => {
      begin(2)
      await rivals.promise
      db.exec('COMMIT')
    })
    await app.isolate(() => fail(boom))
    await app.isolate(() => db.exec('ROLLBACK'))
    await app.isolate(() => db.exec('/* mine? */ commit'))
    rivals.resolve()
    await owner
    expect([ids(), records.at(-1).err.code]).toEqual([[2], 'ERR_FOREIGN_TRANSACTION'])
  })

  test("a failed scope's code can't write, commit or roll back the next transaction", async () => {
    const { app, db, begin, insert, ids } = setUp(Database)
    const next = Promise.withResolvers()
    let late
    await app.isolate(() => {
      begin(1)
      late = next.promise.then(() => {
        for (const attempt of [
          () => insert.run(3),
          () => db.exec('COMMIT'),
          () => db.exec('SELECT 1; DELETE FROM rows'),
        ])
          expect(attempt).toThrow(/this unit of work has failed/)
        db.exec('ROLLBACK')
      })
      throw boom
    })
    await app.isolate(async () => {
      begin(2)
      next.resolve()
      await late
      db.exec('COMMIT')
    })
    await expect(late).resolves.toBeUndefined()
    expect(ids()).toEqual([2])
  })

  test('after a failed run, its own code is barred, while the next run and terminating callbacks may write', async () => {
    const { app, db, begin, insert, ids, records } = setUp(Database)
    let late
    await app.run(() => {
      begin(1)
      late = new Promise(setImmediate).then(() => insert.run(2))
      throw boom
    })
    await expect(late).rejects.toMatchObject({ code: 'ERR_SCOPE_FAILED' })
    await app.run(() => insert.run(3))
    await app.terminating(() => insert.run(4)).terminate()
    expect([ids(), records.length]).toEqual([[3, 4], 1])
    db.close()
  })

  test('a transaction left open is rolled back at termination, unless its connection was closed', async () => {
    const { app, begin, ids, records } = setUp(Database)
    const closed = trackDatabase(new Database(':memory:'))
    await app.isolate(() => {
      begin(1)
      closed.exec('BEGIN')
      closed.close()
    })
    await app.terminate()
    expect([ids(), records]).toMatchObject([[], [{ level: 'warn', resources: ['an SQLite transaction'] }]])
  })
})

test("better-sqlite3's transaction() works as before, and leaves no owner behind", async () => {
  const { app, db, begin, insert, ids, records } = setUp(BetterSqlite)
  const other = Promise.withResolvers()
  const first = app.isolate(async () => {
    db.transaction(() => insert.run(1))()
    await other.promise
    throw boom
  })
  await app.isolate(async () => {
    begin(2)
    other.resolve()
    await first
    db.exec('COMMIT')
  })
  expect([ids(), records.length]).toEqual([[1, 2], 1])
})

test.each([
  ['run', 'isolate'],
  ['isolate', 'run'],
])("a transaction of %s survives the ROLLBACK that follows %s's failed BEGIN", async (owner, rival) => {
  const { app, db, begin, insert, ids } = setUp(DatabaseSync)
  const tried = Promise.withResolvers()
  await app.run()
  const work = app[owner](async () => {
    begin(1)
    await tried.promise
    insert.run(2)
    db.exec('COMMIT')
  })
  await app[rival](() => {
    expect(() => begin(3)).toThrow(/within a transaction/)
    db.exec('ROLLBACK')
  })
  tried.resolve()
  await work
  expect(ids()).toEqual([1, 2])
})

test('after a 5xx, a transaction that is left unused is rolled back', async () => {
  const { app, db, begin, ids, records } = setUp(DatabaseSync)
  await app.run()
  const unit = supervisorOf(app).open('request', {})
  unit.run(() => begin(1))
  unit.finish('failed')
  await expect.poll(() => db.isTransaction, { timeout: 10_000 }).toBe(false)
  expect([ids(), records]).toMatchObject([[], [{ level: 'warn' }]])
})
