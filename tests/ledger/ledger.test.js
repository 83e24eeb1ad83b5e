import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { startFiles } from '../auto/guest.js'
import { request } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'

const BANK = readFileSync(new URL('./bank.cjs', import.meta.url), 'utf8')
const STYLES = ['callbacks', 'promises', 'knex', 'sequelize', 'bluebird', 'q', 'async', 'limit', 'byHand', 'after']
const HEALTHY = ['good', 'slow']
const CLOSED = ['early', 'tidy', 'released']
/** These leave their transaction open: with an error for the framework, and with a 500 of their own. */
const LEFT_OPEN = ['passes', 'own']
const LEAKS = { grace: 100, limit: 1500 }

/** Each style gets each way, in a seeded order. */
function ordersOf(waysOf, seed) {
  const all = STYLES.flatMap((style) => [...HEALTHY, ...HEALTHY, ...waysOf(style)].map((way) => ({ style, way })))
  const [shuffled] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 })
  // Orders of one style come in a bunch, so that they queue behind each other.
  return shuffled.toSorted((a, b) => a.style.localeCompare(b.style)).map((order, id) => ({ ...order, id }))
}

async function audit(server, driver, orders, leaks) {
  await server.query('DROP TABLE IF EXISTS ledger')
  await server.query('CREATE TABLE ledger (id int, amount int)')
  const SETUP = JSON.stringify({ driver, connection: server.connection, pause: 3 * LEAKS.grace })
  const config = `exports.exceptions = { leaks: ${JSON.stringify(leaks)} }`
  const bank = startFiles({ 'bank.cjs': BANK, 'athenaeum.config.cjs': config }, { env: { SETUP } })
  const [, port] = await bank.printed(/port (\d+)\n/)
  const queue = orders.values()
  const client = async () => {
    for (const order of queue) order.status = (await request(port, `/${order.style}/${order.id}/${order.way}`)).status
  }
  await Promise.all(Array.from({ length: 6 }, client))
  for (const { style, id } of orders) if (style === 'after') await bank.printed(`saved ${id}\n`)
  expect((await bank.kill()).code).toBe(143)
  const rows = await server.query('SELECT id FROM ledger')
  const results = orders.map((order) => ({ ...order, rows: rows.filter(({ id }) => id === order.id).length }))
  const isWrong = ({ style, status, rows }) => rows !== (status < 300 || style === 'after' ? 2 : 0)
  return {
    wrong: results.filter(isWrong),
    harmed: results.filter(({ way, status }) => HEALTHY.includes(way) !== status < 300),
  }
}

/** These two run one request's work in another's name, so what that leaves open is a leak with no known failure. */
const isUncovered = (style) => style === 'limit' || style === 'byHand'

describe.each([
  ['pg', usePostgres],
  ['mysql2', useMariadb],
])('%s', (driver, useServer) => {
  const server = useServer()

  test('errors that the program deals with harm no healthy request, and leave no row', async () => {
    const orders = ordersOf((style) => [...CLOSED, ...(isUncovered(style) ? CLOSED : LEFT_OPEN)], 1)
    expect(await audit(server, driver, orders, LEAKS)).toEqual({ wrong: [], harmed: [] })
  })

  test('nor do they with leaks behind every queue, once those are reclaimed', async () => {
    const orders = ordersOf(() => [...CLOSED, ...LEFT_OPEN], 2)
    expect(await audit(server, driver, orders, { ...LEAKS, reclaim: true })).toEqual({ wrong: [], harmed: [] })
  })

  test('with errors that would have ended the process, each answer is still true', async () => {
    const orders = ordersOf(() => ['crashes', 'crashes', 'released', 'passes'], 3)
    const { wrong, harmed } = await audit(server, driver, orders, { ...LEAKS, reclaim: true })
    expect([wrong, harmed.filter(({ style }) => !isUncovered(style))]).toEqual([[], []])
  })
})
