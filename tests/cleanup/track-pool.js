// An adapter for a pool of the simplest kind, on the public interface alone.
import { PoolTracker } from '@athenaeum/handlers-common/pool'

export function trackPool(pool) {
  const acquire = pool.acquire.bind(pool)
  const release = pool.release.bind(pool)

  const tracker = new PoolTracker({
    name: 'a TinyDB connection',
    giveBack: release,
    adapt(connection, events) {
      const run = connection.run.bind(connection)
      connection.run = (sql) => {
        const refusal = events.send(sql)
        return refusal ? Promise.reject(refusal) : run(sql)
      }
      return {
        pending: () => connection.pending,
        rollback: (done) => run('ROLLBACK').then(() => done(), done),
        close: () => pool.destroy(connection),
        isClosed: () => connection.closed,
      }
    },
  })

  pool.acquire = () =>
    new Promise((resolve, reject) => {
      tracker.borrow(
        (grant) => acquire().then((connection) => grant(null, connection), grant),
        (error, connection) => (connection ? resolve(connection) : reject(error)),
      )
    })
  pool.release = (connection) => {
    if (tracker.release(connection)) release(connection)
  }
  return pool
}
