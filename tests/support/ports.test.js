import { once } from 'node:events'
import net from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { claimPort, freePort } from '../support/ports.js'

async function listen(port) {
  const server = net.createServer().listen(port, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return server.address().port
}

test('a port that a test was given is given to no other, even before its program listens', async () => {
  const port = await freePort()
  expect(port).toBeLessThan(32_768)
  expect(await claimPort(port)).toBe(false)
  expect(await listen(port)).toBe(port)
})

test('a port on which another program listens is not given out', async () => {
  expect(await claimPort(await listen(0))).toBe(false)
})
