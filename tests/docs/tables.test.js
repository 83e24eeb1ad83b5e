import { globSync } from 'node:fs'
import { Application } from '@athenaeum/core-app'
import { serializeError } from '@athenaeum/exceptions'
import { createLogger } from '@athenaeum/logging'
import { expect, test, vi } from 'vitest'
import { runGuest } from '../auto/guest.js'
import { root, textOf } from '../support/manual.js'
import { capture } from '../support/memory.js'

const namesIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name)

/** The cells of the table under a heading, without its head. */
function rowsOf(page, heading) {
  const [, rest] = textOf(`docs/${page}.md`).split(`# ${heading}\n`)
  const rows = /(?:^\|.*\n)+/m.exec(rest)[0].trim().split('\n').slice(2)
  return rows.map((row) => row.split('|').slice(1, -1)).map((cells) => cells.map((cell) => cell.trim()))
}

/** The defaults that `pattern` finds in a section's table, by key. */
function defaultsOf(section, pattern) {
  const found = rowsOf('configuration', section).map(([key, cell]) => [namesIn(key)[0], pattern.exec(cell)?.[1]])
  const literals = found.filter(([, value]) => value)
  return Object.fromEntries(literals.map(([key, value]) => [key, JSON.parse(value.replaceAll("'", '"'))]))
}

test('the configuration page has no key that the code lacks', () => {
  const listed = ['exceptions', 'shutdown', 'logging'].flatMap((section) =>
    rowsOf('configuration', section).map(([key]) => `config ${section} ${namesIn(key)[0]}`),
  )
  expect(listed.sort()).toEqual(textOf('tests/docs/public-names.txt').match(/^config .*/gm))
})

test("its defaults are an application's", async () => {
  await using app = new Application({ envFile: false, configDir: false })
  await app.run()
  const literal = /^`?(\d+$|'\w+'|\[\])/
  const { handlers, onUncaught, fatalWarnings } = app.config.exceptions
  expect(defaultsOf('exceptions', literal)).toMatchObject({ handlers, onUncaught, fatalWarnings })
  expect(app.config.shutdown).toEqual({
    ...defaultsOf('shutdown', literal),
    drainTimeout: 0.6 * 8000,
    signals: rowsOf('configuration', 'shutdown')
      .join()
      .match(/SIG\w+/g),
  })
})

test("and auto's, where they differ", async () => {
  const child = await runGuest(() => {}, {
    config: '{ app: { providers: [{ boot: (app) => console.log(JSON.stringify(app.config)) }] } }',
  })
  const { exceptions, shutdown } = JSON.parse(child.stdout)
  const ofAuto = /`auto`: `('\w+')`/
  expect([defaultsOf('exceptions', ofAuto), defaultsOf('shutdown', ofAuto)]).toEqual([
    { onUncaught: exceptions.onUncaught },
    { onSignal: shutdown.onSignal, listen: shutdown.listen },
  ])
})

test('the reference has no error code that the source lacks', () => {
  const sources = globSync('packages/*/src/**/*.ts', { cwd: root }).map(textOf).join('\n')
  const codes = rowsOf('reference', 'Error codes').flatMap(([cell]) => namesIn(cell))
  expect(codes.filter((code) => sources.includes(`'${code}'`))).toEqual(codes)
})

const levelWords = rowsOf('logging', 'LOG_LEVEL and LOG_CHANNEL').flatMap(([words, level]) =>
  namesIn(words).map((word) => [word, namesIn(level)[0]]),
)

test.each(levelWords)('the lowest level written under LOG_LEVEL=%s is %s', (word, lowest) => {
  const stderr = capture()
  vi.stubEnv('LOG_LEVEL', word.toUpperCase())
  const log = createLogger()
  for (const level of ['debug', 'info', 'warn', 'error', 'fatal']) log[level](level)
  expect(stderr()[0]?.message).toBe(lowest)
})

const removed = Object.fromEntries(rowsOf('reporting', 'What is removed'))

test.each(namesIn(removed.Keys.split('. ')[0]))('the value under %s is removed', (key) => {
  const error = Object.assign(new Error(`${key}=hunter2`), { [key]: 'hunter2' })
  expect(serializeError(error)).toMatchObject({ message: `${key}=[redacted]`, [key]: '[redacted]' })
})

test.each(namesIn(removed.URLs))('the query parameter %s is removed', (name) => {
  expect(serializeError(new Error(`/a?${name}=hunter2&b=1`)).message).toBe(`/a?${name}=[redacted]&b=1`)
})

test.each(namesIn(removed.Commands).filter((text) => text.endsWith('x')))('the x of %s is removed', (command) => {
  const withX = (value) => `run ${command.replace(/x$/, value)}`
  expect(serializeError(new Error(withX('hunter2'))).message).toBe(withX('[redacted]'))
})

test.each(namesIn(removed.Commands).filter((text) => /^[A-Z]+$/.test(text)))(
  "Redis's %s loses its arguments",
  (name) => {
    const command = { name: name.toLowerCase(), args: ['hunter2'] }
    expect(serializeError(Object.assign(new Error(), { command })).command.args).toBe('[redacted]')
  },
)
