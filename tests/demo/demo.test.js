import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'libsql'
import { expect, test } from 'vitest'
import { browserTest } from '../support/browser.js'
import { Child, node } from '../support/child.js'
import { scratch } from '../support/scratch.js'

const cwd = join(import.meta.dirname, '../../apps/demo')
const settings = () => ({
  EXCEPTION_HANDLING_ENABLED: 'true',
  APP_DEBUG: 'false',
  LOG_CHANNEL: 'stderr',
  PORT: '0',
  SHOP_STORAGE: scratch(),
})

test('the tour sees what it should at every stop', async () => {
  const tour = await new Child(node, ['tour/index.js'], { cwd }).done
  const verdicts = tour.lines.filter((line) => !line.startsWith(' ')).map((line) => line.split(' ')[0])
  expect(verdicts, tour.stdout + tour.stderr).toEqual(Array(8).fill('ok'))
  expect(tour.code).toBe(0)
})

test('a database of the first format opens whole', async () => {
  const env = settings()
  const db = new Database(join(env.SHOP_STORAGE, 'shop.db'))
  db.exec(readFileSync(join(import.meta.dirname, 'format-1.sql'), 'utf8'))
  expect((await new Child(node, ['import-orders.js', 'orders/good.jsonl'], { cwd, env }).done).code).toBe(0)
  expect(db.prepare('SELECT city FROM orders ORDER BY id').pluck().all()).toEqual([
    'Ghent',
    'Aarhus',
    'Porto',
    'Leiden',
  ])
  expect(db.prepare("SELECT stock FROM products WHERE sku = 'atlas'").pluck().all()).toEqual([6])
  db.close()
})

test("an import leaves another import's lock alone", async () => {
  const env = settings()
  const first = new Child(node, ['import-orders.js', '-'], { cwd, env })
  first.process.stdin.write(readFileSync(join(cwd, 'orders/good.jsonl')))
  await first.printed('placed order 3')
  expect(await new Child(node, ['import-orders.js', 'orders/good.jsonl'], { cwd, env }).done).toMatchObject({
    code: 1,
    reports: [{}],
  })
  expect(readFileSync(join(env.SHOP_STORAGE, 'import.lock'), 'utf8')).toBe(String(first.process.pid))
})

browserTest('a person can place an order and trigger each kind of failure', async (page) => {
  const shop = new Child(node, ['serve.js'], { cwd, env: settings() })
  const [url] = await shop.printed(/http:\S+(?=\n)/)
  const status = async (act) => {
    await page.goto(url)
    const [response] = await Promise.all([page.waitForNavigation(), act()])
    return response.status()
  }
  const order = (change) => status(() => Promise.resolve(change?.()).then(() => page.click('button')))
  const follow = (path) => status(() => page.click(`a[href="${path}"]`))
  expect(await order()).toBe(200)
  expect(await order(() => page.selectOption('select', 'first-folio'))).toBe(409)
  expect(await order(() => page.fill('[name=quantity]', '0'))).toBe(400)
  expect(await order(() => page.fill('[name=city]', ''))).toBe(500)
  for (const [path, expected] of [
    ['/nowhere', 404],
    ['/reviews', 503],
    ['/recommendations', 500],
    ['/catalogue.php', 200],
  ])
    expect(await follow(path)).toBe(expected)
  expect(await page.textContent('#counts')).toBe('Orders in the database: 1. Orders in your session: 1.')
  expect(await follow('/newsletter')).toBe(500)
  expect([(await shop.done).code, shop.records.map(({ level }) => level)]).toEqual([
    1,
    ['error', 'error', 'error', 'fatal'],
  ])
})
