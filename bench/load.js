import net from 'node:net'

const CONNECTIONS = 64
const REQUEST = Buffer.from('GET /orders/7 HTTP/1.1\r\nHost: bench\r\nAccept: */*\r\n\r\n')
const buffer = Buffer.alloc(65_536)

/**
 * Sends `count` keep-alive requests, one at a time on each connection, and checks every status. It is
 * as lean as it can be, since a server that has to wait for its client pays for sleeping and waking.
 * Each of these small responses arrives in one read; one that did not would fail the check.
 */
export function load(port, count, status) {
  const expected = `HTTP/1.1 ${status}`
  let left = count
  const connection = () =>
    new Promise((resolve, reject) => {
      const next = () => (left-- > 0 ? socket.write(REQUEST) : socket.end(resolve))
      const callback = (size) => {
        if (buffer.latin1Slice(0, expected.length) === expected) next()
        else reject(new Error(`Expected ${status}, but got:\n${buffer.latin1Slice(0, size)}`))
      }
      const socket = net.connect({ port, host: '127.0.0.1', onread: { buffer, callback } }, next).on('error', reject)
    })
  return Promise.all(Array.from({ length: CONNECTIONS }, connection))
}
