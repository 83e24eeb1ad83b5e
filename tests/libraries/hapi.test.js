import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { portOf, startShop, stopInHand } from './shop.js'

const { connection, ids } = usePostgres()

test.each(['hapi-oldest', '@hapi/hapi'])(
  '%s keeps its answers, and gets the record, the rollback and the drain',
  async (name) => {
    const child = startShop(
      connection,
      `const server = require('${name}').server({ host: '127.0.0.1', debug: false })
    server.route({ method: 'GET', path: '/orders/{id}', handler: ({ params: { id } }) => order(id, id === '3' ? untilSignal : undefined) })
    server.route({ method: 'GET', path: '/callback', handler: () => new Promise(() => pool.query('SELECT 1', () => { throw new Error('late') })) })
    server.route({ method: 'POST', path: '/login', handler({ payload }) { throw new Error('saw ' + payload.password) } })
    server.ext('onPreResponse', ({ response }, h) => (response.isServer ? h.response('Sorry').code(503) : h.continue))
    server.start().then(() => console.log('port', server.info.port))`,
    )
    const port = await portOf(child)
    const answers = []
    for (const path of ['/missing', '/orders/2', '/orders/4', '/orders/1', '/callback'])
      answers.push(await request(port, path))
    await request(port, '/login', { method: 'POST', body: '{"password":"a8f3k2x"}' })
    const last = request(port, '/orders/3')
    await stopInHand(child)

    expect([...answers, await last].map(({ status }) => status)).toEqual([404, 503, 503, 200, 500, 200])
    expect([await ids(), child.code]).toEqual([[1, 3], 143])
    expect(child.reports).toMatchObject([
      { message: 'declined 2', context: { route: '/orders/{id}', status: 503 } },
      { message: 'declined 4' },
      { message: 'late' },
      { message: 'saw [redacted]' },
    ])
  },
)
