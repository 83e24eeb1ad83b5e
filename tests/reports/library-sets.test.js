// Model-labelled sets. The rules were mended on the first two. The unseen one gives the manual's figures, so mend none on it.
import { Scope } from '@athenaeum/exceptions'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as first from '../secrets/first/samples.js'
import * as second from '../secrets/second/samples.js'
import * as unseen from '../secrets/unseen/samples.js'
import { textOf } from '../support/manual.js'
import { composite } from '../support/memory.js'

async function recordOf({ call, env = {}, request }) {
  vi.unstubAllEnvs()
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  const input = request && [request.headers, new URL(request.url ?? '/', 'http://a').searchParams, request.body]
  const error = await Promise.try(call).catch((thrown) => thrown)
  const { handler, records } = composite()
  new Scope('request', { input }).run(() => handler.report(error))
  return JSON.stringify(records[0])
}

async function score({ startSamples }) {
  const { samples, stop } = await startSamples()
  onTestFinished(stop)
  const found = { leaked: [], damaged: [], lostDetail: [], withSecret: 0, without: 0 }
  for (const sample of samples) {
    const { name, secrets, keeps } = sample
    const record = await recordOf(sample)
    const has = (text) => record.includes(JSON.stringify(text).slice(1, -1))
    found[secrets ? 'withSecret' : 'without']++
    if (secrets?.some(has)) found.leaked.push(name)
    if (secrets && !keeps.every(has)) found.lostDetail.push(name)
    if (!secrets && (!keeps.every(has) || has('[redacted]'))) found.damaged.push(name)
  }
  return found
}

test("validators' and clients' errors lose their secrets, and keep their reasons", async () => {
  expect(await score(first)).toEqual({ leaked: [], damaged: [], lostDetail: [], withSecret: 41, without: 41 })
  // That secret is a key of a map, and nothing says that it is one.
  const leaked = ['zod: unknown role in a map of partner keys']
  expect(await score(second)).toEqual({
    leaked,
    damaged: ['yup: unknown scope for a new key'],
    lostDetail: [],
    withSecret: 40,
    without: 40,
  })
})

test("the unseen set gives the manual's figures", async () => {
  const { leaked, damaged, lostDetail, withSecret, without } = await score(unseen)
  const page = textOf('docs/reporting.md').replace(/ {2,9999}/g, ' ')
  expect(page).toContain(`| ${withSecret} that hold a secret | ${withSecret - leaked.length} lose it`)
  expect(page).toContain(`| ${without} that hold none | ${without - damaged.length} arrive whole`)
  expect(lostDetail).toHaveLength(6)
})
