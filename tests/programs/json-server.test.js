import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { freePort } from '../support/servers.js'
import { beginPost, compare, endOf, installed, isListening } from './ways.js'

const JSON_TYPE = { 'content-type': 'application/json' }
const FILES = { 'db.json': '{ "posts": [] }' }

async function serve(way) {
  const port = await freePort()
  const child = way.start([installed('json-server/lib/cli/bin.js'), 'db.json', '--host=127.0.0.1', `--port=${port}`])
  await child.printed('Type s + enter')
  await expect.poll(() => isListening(port), { timeout: 60_000 }).toBe(true)
  const end = async () => {
    const { stdout, ...rest } = await endOf(child)
    return { ...rest, stdout: stdout.replaceAll(port, 'PORT'), saved: JSON.parse(way.read('db.json')).posts }
  }
  return { child, port, end }
}

test('json-server answers, saves, prints and ends as it does without us', async () => {
  const { without, register, auto } = await compare(FILES, async (way) => {
    const { child, port, end } = await serve(way)
    const answers = []
    for (const [method, path, body] of [
      ['POST', '/posts', '{ "title": "first" }'],
      ['GET', '/posts/1'],
      ['GET', '/posts/2'],
    ]) {
      const { status, text, headers } = await request(port, path, { method, body, headers: JSON_TYPE })
      answers.push({ status, text, headers: Object.keys(headers) })
    }
    await child.printed('/posts/2')
    await expect.poll(() => way.read('db.json'), { timeout: 60_000 }).toContain('first')
    void child.kill()
    return { answers, ...(await end()) }
  })
  expect(without).toMatchObject({ answers: [{ status: 201 }, { status: 200 }, { status: 404 }], status: 143 })
  expect({ register, auto }).toEqual({ register: without, auto: without })
})

test('json-server answers and saves a write that SIGTERM would have cut', async () => {
  const { without, register, auto } = await compare(FILES, async (way) => {
    const { child, port, end } = await serve(way)
    const finish = await beginPost({ port, path: '/posts' }, JSON_TYPE)
    void child.kill()
    await expect.poll(() => isListening(port), { timeout: 60_000 }).toBe(false)
    return { answer: await finish('{ "title": "last" }'), ...(await end()) }
  })
  expect(without).toMatchObject({ answer: 'no answer', saved: [], status: 143 })
  const gain = { answer: 201, saved: [{ title: 'last' }], status: 143, stderr: '', records: [] }
  expect({ register, auto }).toMatchObject({ register: gain, auto: gain })
})
