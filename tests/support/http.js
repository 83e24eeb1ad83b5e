import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { start } from './child.js'

export function request(port, path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = http.request({ host: '127.0.0.1', port, path, agent: false, ...options }, (response) => {
      let text = ''
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk))
      response
        .on('error', reject)
        .on('end', () => resolve({ status: response.statusCode, headers: response.headers, text }))
    })
    outgoing.on('error', reject).end(body)
  })
}

/** Starts a program that says its port, and adds ways to talk to it. */
export async function startServer(program, options) {
  const child = start(program, options)
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  return Object.assign(child, { port, request: (path, options) => request(port, path, options) })
}

/** A raw connection. `outcome` resolves with all that was received, and the error if it ended in one. */
export async function connect(port, text) {
  const socket = net.connect(port, '127.0.0.1')
  await once(socket, 'connect')
  let received = ''
  let error
  socket
    .setEncoding('utf8')
    .on('data', (chunk) => (received += chunk))
    .on('error', (cause) => (error = cause))
  if (text) socket.write(text)
  const closed = new Promise((resolve) => socket.on('close', () => resolve({ received, error })))
  return Object.assign(socket, { outcome: closed })
}

export const get = (path) => `GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`
