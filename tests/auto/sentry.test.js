import { expect, test } from 'vitest'
import { useMariadb } from '../support/servers.js'
import { AUTO, startFiles } from './guest.js'

const { connection } = useMariadb()
const SENTRY = ['--import', './sentry.cjs']
const INIT = `const Sentry = require('@sentry/node')
  let sending
  const send = ([, [[{ type }, event]]]) => (sending = new Promise((resolve) => setTimeout(resolve, 200)).then(() => {
    if (type === 'event') console.log('sent', event.exception.values[0].value)
    return {}
  }))
  const transport = () => ({ send, flush: () => Promise.resolve(sending).then(() => true) })
  Sentry.init({ dsn: 'http://key@127.0.0.1:1/1', tracesSampleRate: 1, transport })
    .on('spanEnd', (span) => console.log('span', Sentry.spanToJSON(span).description ?? Sentry.spanToJSON(span).name))`

const QUERY = `const pool = require('mysql').createPool(JSON.parse(process.env.MYSQL))
  require('@sentry/node').startSpanManual({ name: 'job' }, () => pool.query('SELECT id FROM items', () => pool.end()))`

test.each([
  [
    'an uncaught error',
    'setInterval(() => {}, 1000); setImmediate(() => { throw new Error("boom") })',
    /sent boom/,
    ['boom'],
  ],
  ['a rejection', 'Promise.reject(new Error("boom"))', /sent boom/, ['boom']],
  ['a query of mysql', QUERY, /span SELECT/, []],
])('Sentry sees %s as it does without us, loaded before or after', async (_, program, seen, reports) => {
  const observe = async (flags) => {
    const env = { MYSQL: JSON.stringify(connection) }
    const child = await startFiles({ 'a.cjs': program, 'sentry.cjs': INIT }, { flags, env }).done
    return { stdout: child.stdout, code: child.code, reports: child.records.map(({ message }) => message) }
  }
  const alone = await observe(SENTRY)
  expect(alone.stdout).toMatch(seen)
  expect(await observe([...SENTRY, ...AUTO])).toEqual({ ...alone, reports })
  expect(await observe([...AUTO, ...SENTRY])).toEqual({ ...alone, reports })
})
