import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { compare, endOf, source } from './ways.js'

test('a NestJS application answers as it does without us, and its shutdown hooks finish', async () => {
  const { without, register, auto } = await compare(source('nest.mjs'), async (way) => {
    const child = way.start(['nest.mjs'])
    const [, port] = await child.printed(/port (\d+)\n/)
    const answers = []
    for (const path of ['/place', '/missing', '/broken', '/place']) {
      const { status, text } = await request(port, path)
      answers.push({ status, text })
    }
    void child.kill()
    const end = await endOf(child)
    return { answers, ...end, stdout: end.stdout.replace(port, 'PORT'), saved: way.read('saved.txt') }
  })
  expect(without).toMatchObject({
    answers: [{ status: 200 }, { status: 404 }, { status: 500 }, { status: 200 }],
    saved: 'onModuleDestroy: 2\nbeforeApplicationShutdown SIGTERM: 2\nonApplicationShutdown SIGTERM: 2\n',
    status: 143,
  })
  expect({ register, auto }).toEqual({
    register: { ...without, records: [expect.stringContaining('GET /broken answered 500')] },
    auto: { ...without, records: ['boom'] },
  })
})
