// The model-labelled set. Each error is made here and now, by calling its library. A sample with a `secret`
// must lose it and keep its `keeps`; any other must arrive whole.
import { inspect } from 'node:util'
import { serializeError } from '@athenaeum/exceptions'
import { expect, test } from 'vitest'
import { usePostgres } from '../support/postgres.js'
import { useMariadb, useRedis } from '../support/servers.js'
import { commandSamples, redisSamples } from './set/commands.js'
import { httpSamples } from './set/http.js'
import { otherSamples } from './set/others.js'
import { sqlSamples } from './set/sql.js'

const [postgres, mariadb, redis] = [usePostgres(), useMariadb(), useRedis()]

async function errorOf({ name, call }) {
  try {
    await call()
  } catch (error) {
    return error
  }
  throw new Error(`${name} did not fail`)
}

test('no secret gets through, and errors that hold none arrive whole', async () => {
  const samples = [
    ...(await sqlSamples(postgres, mariadb)),
    ...commandSamples(),
    ...redisSamples(redis),
    ...(await httpSamples()),
    ...otherSamples(),
  ]
  const found = { mislabelled: [], leaked: [], lostReason: [], damaged: [] }
  for (const sample of samples) {
    const { name, secret, keeps = [] } = sample
    const error = await errorOf(sample)
    const record = JSON.stringify(serializeError(error))
    const around = (text) =>
      `${name}: ${record.slice(Math.max(0, record.indexOf(text) - 80), record.indexOf(text) + 40)}`
    if (!secret) {
      if (record.includes('[redacted]')) found.damaged.push(around('[redacted]'))
      continue
    }
    if (!inspect(error, { depth: 8, showHidden: true, customInspect: false }).includes(secret))
      found.mislabelled.push(name)
    if (record.replaceAll('\\"', '"').includes(secret)) found.leaked.push(around(secret))
    const wanted = error.code === undefined ? keeps : [...keeps, String(error.code)]
    if (!wanted.every((text) => record.includes(text))) found.lostReason.push(name)
  }
  const withSecret = samples.filter(({ secret }) => secret).length
  expect({ ...found, sizes: [withSecret, samples.length - withSecret] }).toEqual({
    mislabelled: [],
    leaked: [],
    lostReason: [],
    damaged: [],
    sizes: [114, 114],
  })
})
