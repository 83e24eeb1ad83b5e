import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { useMariadb, useRedis } from '../support/servers.js'
import { beginPost, compare, endOf, isListening, source } from './ways.js'

const database = useMariadb()
const redis = useRedis()

/** `act` gets the running shop, and ends it. */
function visitShop(act, ways) {
  const visit = async (way) => {
    await database.query('DELETE FROM items')
    way.link('express', 'express4')
    way.link('redis', 'redis3')
    const child = way.start(['shop.cjs'], { MYSQL: JSON.stringify(database.connection), REDIS: JSON.stringify(redis) })
    const [, port] = await child.printed(/port (\d+)\n/)
    const get = (path) =>
      request(port, path).then(
        ({ status, text }) => `${status} ${text}`,
        () => 'no answer',
      )
    const answers = await act({ child, port, get, isCovered: way.name !== 'without' })
    const end = await endOf(child)
    return { answers, ...end, stdout: end.stdout.replace(port, 'PORT'), saved: await database.ids() }
  }
  return compare(source('shop.cjs'), visit, ways)
}

test('while all is well, the shop answers, saves, prints and ends as it does without us', async () => {
  const { without, register, auto } = await visitShop(async ({ child, get }) => {
    const answers = await Promise.all([1, 2, 3].map((id) => get(`/order/${id}/ada`)))
    void child.kill()
    return answers
  })
  expect(without).toMatchObject({ answers: Array(3).fill('200 Thank you, ADA'), saved: [1, 2, 3], status: 143 })
  expect({ register, auto }).toEqual({ register: without, auto: without })
})

test('its error page stands, and the transaction that it forgot is rolled back', async () => {
  const { without, auto } = await visitShop(
    async ({ child, get, isCovered }) => {
      const first = await get('/order/1/banned')
      const second = get('/order/2/ada')
      // Without us the pool's one connection is gone for good, so there is no answer to wait for.
      if (isCovered) await second
      void child.kill()
      return [first, await second]
    },
    ['without', 'auto'],
  )
  expect(without).toMatchObject({ answers: ['500 <h1>Sorry</h1>', 'no answer'], saved: [] })
  expect(auto).toEqual({
    ...without,
    answers: [without.answers[0], '200 Thank you, ADA'],
    saved: [2],
    records: ['Banned'],
  })
})

test('a throw in a Redis callback fails one request, and SIGTERM waits for another', async () => {
  const { without, auto } = await visitShop(
    async ({ child, port, get }) => {
      const finish = await beginPost({ port, path: '/note' }, { 'content-type': 'text/plain' })
      const answers = [await get('/order/1/ada'), await get('/order/2/nobody'), await get('/order/3/ada')]
      void child.kill()
      await expect.poll(() => isListening(port), { timeout: 60_000 }).toBe(false)
      return [...answers, await finish('note')]
    },
    ['without', 'auto'],
  )
  const thanks = '200 Thank you, ADA'
  expect(without).toMatchObject({ answers: [thanks, 'no answer', 'no answer', 'no answer'], saved: [1] })
  expect(auto).toMatchObject({
    answers: [thanks, expect.stringMatching(/^500 /), thanks, 201],
    saved: [1, 3],
    status: 143,
    records: [expect.stringContaining('toUpperCase')],
  })
})
