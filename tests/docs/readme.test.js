import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { blocksOf, filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'
import { useMariadb } from '../support/servers.js'

const { connection, ids } = useMariadb()

async function order(flags) {
  const files = { 'server.cjs': filesOf('README.md')['server.cjs'].replace("'express'", "'express4'") }
  const DATABASE_URL = `mysql://root@127.0.0.1:${connection.port}/shop?connectionLimit=1`
  const env = { DATABASE_URL, PORT: '0', EXCEPTION_HANDLING_ENABLED: 'true' }
  const server = new Child(node, [...flags, 'server.cjs'], { cwd: scratch(files), env })
  const [, port] = await server.printed(/port: (\d+) /)
  return { server, post: (path) => request(port, path, { method: 'POST' }) }
}

test("the README's route ends the process by itself", async () => {
  const { server, post } = await order([])
  await expect(post('/orders/7?coupon=X')).rejects.toThrow()
  expect((await server.done).code).toBe(1)
})

test('with the flag it gives the answer, the record and the rollback that the README shows', async () => {
  const [answer, record] = blocksOf('README.md').flatMap(({ language, code }) =>
    language === 'json' ? JSON.parse(code) : [],
  )
  const { server, post } = await order(['--import', '@athenaeum/auto'])
  const problem = JSON.parse((await post('/orders/7?coupon=X')).text)
  expect([(await post('/orders/8')).status, await ids()]).toEqual([201, [8]])
  expect(problem).toMatchObject({ ...answer, id: expect.any(String) })
  expect((await server.kill()).records).toMatchObject([{ ...record, id: problem.id }])
})
