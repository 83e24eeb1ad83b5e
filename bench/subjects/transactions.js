import { boot } from './our-app.js'

const [driver, way, port] = process.argv.slice(2)
const CONNECTIONS = 8
const address = { host: '127.0.0.1', port: Number(port) }

const drivers = {
  async pg() {
    const pool = new (await import('pg')).default.Pool({ ...address, user: 'postgres', max: CONNECTIONS })
    if (way === 'tracked') (await import('@athenaeum/handlers-common/pg')).trackPool(pool)
    return () => pool.connect()
  },
  async mysql2() {
    const pool = (await import('mysql2/promise')).createPool({ ...address, user: 'root', connectionLimit: CONNECTIONS })
    if (way === 'tracked') (await import('@athenaeum/handlers-common/mysql')).trackPool(pool)
    return () => pool.getConnection()
  },
}

const app = way === 'tracked' && (await boot())
const borrow = await drivers[driver]()

async function transact(count) {
  for (let id = 0; id < count; id++) {
    const connection = await borrow()
    await connection.query('BEGIN')
    await connection.query(`SELECT ${id} AS id`)
    await connection.query('COMMIT')
    connection.release()
  }
}

// Twice as many jobs as connections, so that each connection passes from scope to scope.
process.on('message', async (count) => {
  const each = count / (2 * CONNECTIONS)
  const before = process.cpuUsage()
  const job = () => (app ? app.isolate(() => transact(each)) : transact(each))
  await Promise.all(Array.from({ length: 2 * CONNECTIONS }, job))
  const { user, system } = process.cpuUsage(before)
  process.send((user + system) / count)
})
process.send('ready')
