import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { initPostgres, launchMariadb, launchPostgres } from '../tests/support/launch.js'
import { load } from './load.js'
import { Subject } from './subject.js'

const WARM_UP = 5
/** For the ratios that are close to 1, where the difference between two like processes would hide ours. */
const CLOSE = { pairs: 30, rounds: 16 }
const AUTO = ['--import', '@athenaeum/auto']

async function launchNewPostgres() {
  const template = initPostgres()
  const server = await launchPostgres(template)
  return { ...server, stop: () => server.stop().then(() => rmSync(template, { recursive: true })) }
}

async function warm(subject, measure) {
  for (let round = 0; round < WARM_UP; round++) await measure()
  return { measure, stop: () => subject.stop() }
}

/** Microseconds of the server's CPU time, user and system, for each request. */
async function server(name, { args = [], flags = [], status = 200, requests = 4000 } = {}) {
  const subject = new Subject(name, args, flags)
  const port = await subject.answer()
  return warm(subject, async () => {
    const before = await subject.ask('cpu')
    await load(port, requests, status)
    const used = (await subject.ask('cpu')) - before
    const hasLogged = subject.takeLogSize() > requests * 200
    if (hasLogged !== (status === 500)) throw new Error(`${name} did not log as it should`)
    return used / requests
  })
}

const express = (flags) => server('express-server', { flags })

function transactions(driver, launch) {
  const pool = async (way, database) => {
    const subject = new Subject('transactions', [driver, way, database.port])
    await subject.answer()
    return warm(subject, () => subject.ask(1600))
  }
  return {
    work: `a transaction through a tracked ${driver} pool`,
    beside: 'the plain pool',
    unit: 'µs',
    ...CLOSE,
    launch,
    ours: (database) => pool('tracked', database),
    theirs: (database) => pool('plain', database),
  }
}

const start = (...args) => ({
  measure() {
    const before = performance.now()
    execFileSync(process.execPath, args, { cwd: join(import.meta.dirname, 'subjects') })
    return performance.now() - before
  },
})

const heap = (count) => ({
  async measure() {
    const subject = new Subject('heap', [], ['--expose-gc'])
    await load(await subject.answer(), count, '')
    return subject.ask(count).finally(() => subject.stop())
  },
})

/** `ours` and `theirs` each start a subject. They get the server that `launch` has started, if there is one. */
export const benchmarks = {
  express: {
    work: 'a good request, Express with five middleware, under `auto`',
    beside: 'the same without us',
    unit: 'µs',
    ...CLOSE,
    ours: () => express(AUTO),
    theirs: () => express([]),
  },
  sentry: {
    work: 'the same under Sentry, for errors only',
    beside: 'the same without it',
    unit: 'µs',
    rounds: 21,
    ours: () => express(['--import', './sentry.js']),
    theirs: () => express([]),
  },
  success: {
    work: 'a good request, attached',
    beside: 'bare `node:http`',
    unit: 'µs',
    ...CLOSE,
    ours: () => server('our-server', { args: ['succeeds'] }),
    theirs: () => server('bare-server'),
  },
  failure: {
    work: 'a failing request, throttle off',
    beside: 'Fastify, with pino logging errors only',
    unit: 'µs',
    pairs: 10,
    rounds: 30,
    ours: () => server('our-server', { status: 500 }),
    theirs: () => server('fastify-server', { status: 500 }),
  },
  pg: transactions('pg', launchNewPostgres),
  mysql2: transactions('mysql2', launchMariadb),
  start: {
    work: 'process start under `auto`',
    beside: 'close-with-grace, pino and dotenv',
    unit: 'ms',
    rounds: 101,
    ours: () => start(...AUTO, 'empty.js'),
    theirs: () => start('--import', './their-start.js', 'empty.js'),
  },
  'server-start': {
    work: 'the same, for a program that starts a server',
    beside: 'close-with-grace, pino and dotenv',
    unit: 'ms',
    rounds: 101,
    ours: () => start(...AUTO, 'listens.js'),
    theirs: () => start('--import', './their-start.js', 'listens.js'),
  },
  heap: {
    work: 'heap after 1,000,000 requests and as many chained jobs',
    beside: 'after 100,000',
    unit: 'MB',
    rounds: 3,
    ours: () => heap(1_000_000),
    theirs: () => heap(100_000),
  },
}
