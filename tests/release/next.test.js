import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { filesOf, root } from '../support/manual.js'
import { freePort, useMariadb } from '../support/servers.js'
import { names, outside, project, sh, tarballOf } from './outside.js'

vi.setConfig({ testTimeout: 600_000 })
afterAll(() => rmSync(outside, { recursive: true, force: true }))

const { connection, ids } = useMariadb()

const ROUTE = `import mysql from 'mysql2/promise'
  export const dynamic = 'force-dynamic'
  export async function GET(request, { params }) {
    const { id } = await params
    globalThis.pool ??= mysql.createPool({ ...JSON.parse(process.env.DATABASE), connectionLimit: 1 })
    const db = await globalThis.pool.getConnection()
    await db.beginTransaction()
    await db.query('INSERT INTO items VALUES (?)', [id])
    if (id === '2') await db.query('SELECT * FROM missing')
    await db.commit()
    db.release()
    return new Response('ordered')
  }`

async function buildAndStart(cwd) {
  await sh(`NEXT_TELEMETRY_DISABLED=1 npx next build`, cwd)
  const port = await freePort()
  const env = { EXCEPTION_HANDLING_ENABLED: 'true', NEXT_TELEMETRY_DISABLED: '1', DATABASE: JSON.stringify(connection) }
  const line = [
    '--import',
    '@athenaeum/auto',
    join(cwd, 'node_modules/next/dist/bin/next'),
    'start',
    '-H',
    '127.0.0.1',
    '-p',
    port,
  ]
  const child = new Child(node, line, { cwd, env })
  await child.printed('Ready')
  return Object.assign(child, { get: async (id) => (await request(port, `/${id}`)).status })
}

test('on a real build of Next.js, a failed route gets a record, and a rollback if its driver is left out of the bundle', async () => {
  await sh(`git clone --quiet '${root}' clone && cd clone && npm run -s pack`, outside)
  const cwd = project('next', { 'app/[id]/route.js': ROUTE })
  await sh(`npm install next@16 react react-dom mysql2 ${names.map(tarballOf).join(' ')}`, cwd)

  const bundled = await buildAndStart(cwd)
  expect(await bundled.get(2)).toBe(500)
  await bundled.printed('ERR_UNEXPLAINED_RESPONSE', 'stderr')
  expect((await bundled.kill()).reports).toMatchObject([{ cleanup: [] }])

  project('next', { 'next.config.mjs': filesOf('docs/auto.md')['next.config.mjs'] })
  const external = await buildAndStart(cwd)
  expect([await external.get(2), await external.get(1), await ids()]).toEqual([500, 200, [1]])
  expect((await external.kill()).reports).toMatchObject([
    { cleanup: ['a transaction on a MySQL connection'], err: { cause: { code: 'ER_NO_SUCH_TABLE' } } },
  ])
})
