import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { Shop } from './shop.js'

const importing = (name, env) => new Shop(['import-orders.js', `orders/${name}.jsonl`], env).aftermath()

async function openShop(args = ['serve.js']) {
  const shop = new Shop(args)
  const url = await shop.printed(/http:\/\/[\d.:]+(?=\n)/)
  const checkout = async (city, agent) => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    const request = http.request(`${url}/checkout`, { method: 'POST', headers, agent })
    request.end(String(new URLSearchParams({ sku: 'atlas', quantity: '1', city })))
    const [response] = await once(request, 'response')
    await text(response)
    return response.statusCode
  }
  return { shop, url, checkout }
}

/** Each stop says what should happen, and has a `visit` that returns what did. */
export const stops = [
  {
    title: 'A good import commits',
    expected: { 'exit status': 0, orders: 3, lock: 'none', reported: 'nothing' },
    visit: () => importing('good'),
  },
  {
    title: 'A sold-out order is handled, and not reported',
    expected: { 'exit status': 2, orders: 0, lock: 'none', reported: 'nothing' },
    visit: () => importing('sold-out'),
  },
  {
    title: 'A bug halfway is reported, rolled back and unlocked',
    expected: { 'exit status': 1, orders: 0, lock: 'none', reported: 'TypeError' },
    visit: () => importing('bug'),
  },
  {
    title: 'With handling off, the same bug leaves the lock behind',
    expected: { 'exit status': 1, orders: 0, lock: 'left behind', reported: 'nothing' },
    visit: () => importing('bug', { EXCEPTION_HANDLING_ENABLED: 'false' }),
  },
  {
    title: 'SIGTERM halfway through an import commits no row',
    expected: { 'exit status': 143, orders: 0, lock: 'none', reported: 'nothing' },
    async visit() {
      const shop = new Shop(['import-orders.js', '-'], { SHUTDOWN_TIMEOUT: '1500' })
      shop.process.stdin.write(readFileSync(new URL('../orders/good.jsonl', import.meta.url)))
      await shop.printed(/placed order 3/)
      shop.process.kill('SIGTERM')
      return shop.aftermath()
    },
  },
  {
    title: 'A failing checkout among good ones fails alone',
    expected: { answers: '303 303 500 303 303', orders: 4, reported: 'TypeError' },
    async visit() {
      const { shop, checkout } = await openShop()
      const answers = await Promise.all(['Aarhus', 'Porto', '', 'Leiden', 'Bath'].map((city) => checkout(city)))
      shop.process.kill('SIGTERM')
      return { answers: answers.join(' '), ...(await shop.aftermath()) }
    },
  },
  {
    title: 'SIGTERM under load answers every request that was accepted',
    expected: { 'exit status': 143, 'requests lost': 0, 'orders with no answer': 0, reported: 'nothing' },
    async visit() {
      const { shop, checkout } = await openShop()
      let answered = 0
      let lost = 0
      const customer = async () => {
        // One connection each. A new one that arrives just as the port closes is reset without being accepted.
        const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
        try {
          while ((await checkout('Aarhus', agent)) === 303) if (++answered === 100) shop.process.kill('SIGTERM')
          lost++
        } catch (error) {
          // A refused connection was never accepted, and a load balancer takes it elsewhere.
          if (error.code !== 'ECONNREFUSED') lost++
        }
      }
      await Promise.all(Array.from({ length: 20 }, customer))
      const aftermath = await shop.aftermath()
      return { ...aftermath, 'requests lost': lost, 'orders with no answer': aftermath.orders - answered }
    },
  },
  {
    title: 'With one flag and no edit, the old shop reports, rolls back and answers',
    expected: { answers: '303 500 303 500', 'exit status': 143, orders: 2, reported: 'TypeError, TypeError' },
    async visit() {
      const { shop, url, checkout } = await openShop(['--import', '@athenaeum/auto', 'legacy/server.cjs'])
      const answers = [await checkout('Aarhus'), await checkout(''), await checkout('Porto')]
      // This route rejects, which Express 4 leaves unanswered.
      answers.push((await fetch(`${url}/recommendations`)).status)
      shop.process.kill('SIGTERM')
      return { answers: answers.join(' '), ...(await shop.aftermath()) }
    },
  },
]
