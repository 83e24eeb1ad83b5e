import { describe, expect, test } from 'vitest'
import { request } from '../support/http.js'
import { AUTO, startFiles } from './guest.js'

const TRACERS = {
  Sentry: `const Sentry = require('@sentry/node')
    const client = Sentry.init({
      dsn: 'http://key@127.0.0.1:1/1',
      tracesSampleRate: 1,
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      beforeSend: (event) => (console.log('error', event.exception.values[0].value, event.transaction), null),
    })
    client.on('spanEnd', (span) => console.log('span', Sentry.spanToJSON(span).description ?? Sentry.spanToJSON(span).name))
    globalThis.traceId = () => Sentry.getActiveSpan()?.spanContext().traceId`,
  OpenTelemetry: `const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
    const onEnd = (span) => console.log('span', span.name, span.status.code, Boolean(span.parentSpanContext))
    new NodeTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] }).register()
    require('@opentelemetry/instrumentation').registerInstrumentations({
      instrumentations: [
        new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)(),
        new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)(),
      ],
    })
    globalThis.traceId = () => require('@opentelemetry/api').trace.getActiveSpan()?.spanContext().traceId`,
}

const work = `require('node:http')
  const work = async (id) => {
    await new Promise(setImmediate)
    if (id === 'bad') throw new Error('boom')
    return 'traced: ' + Boolean(traceId())
  }
  const ready = (server) => {
    console.log('port', server.address().port)
    process.stdin.resume().on('end', () => server.close())
  }`
const PROGRAMS = {
  express: `const site = require('express')().set('env', 'test').use(function audit(req, res, next) { next() })
    site.get('/orders/:id', async (req, res) => res.send(await work(req.params.id)))
    const server = site.listen(0, '127.0.0.1', () => ready(server))`,
  fastify: `const fastify = require('fastify')().get('/orders/:id', (request) => work(request.params.id))
    fastify.listen({ host: '127.0.0.1', port: 0 }).then(() => ready(fastify.server))`,
  koa: `const koa = new (require('koa'))().use(async function orders(context) { context.body = await work(context.path.slice(8)) })
    const server = koa.listen(0, '127.0.0.1', () => ready(server))`,
}

async function observe(files, flags) {
  const child = startFiles(files, { flags })
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  const answers = [(await request(port, '/orders/7')).text, (await request(port, '/orders/bad')).status]
  child.process.stdin.end()
  await child.done
  const traced = child.lines.filter((line) => /^(span|error) /.test(line)).sort()
  return { answers, traced, code: child.code, reports: child.records.map(({ message }) => message) }
}

describe.each([
  ['Sentry', 'express'],
  ['Sentry', 'fastify'],
  ['Sentry', 'koa'],
  ['OpenTelemetry', 'express'],
])('%s on %s', (tracer, framework) => {
  test('sees the same, loaded before us or after, and we report once', async () => {
    const files = { 'program.cjs': `${work}\n${PROGRAMS[framework]}`, 'tracer.cjs': TRACERS[tracer] }
    const TRACER = ['--import', './tracer.cjs']
    const alone = await observe(files, TRACER)
    expect(alone.answers).toEqual(['traced: true', 500])
    expect(alone.traced.length).toBeGreaterThanOrEqual(2)
    expect(await observe(files, [...TRACER, ...AUTO])).toEqual({ ...alone, reports: ['boom'] })
    expect(await observe(files, [...AUTO, ...TRACER])).toEqual({ ...alone, reports: ['boom'] })
  })
})
