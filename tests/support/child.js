import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { onTestFinished } from 'vitest'
import { scratch, writeFiles } from './scratch.js'

/** The Node.js under test. The runner itself needs a recent one, so older ones are tested as children. */
export const node = process.env.TEST_NODE ?? process.execPath

/** `npm test` puts the quick load on a program. `test:node`, which CI runs three times, puts the full one. */
export const loadOf = ({ quick, full }) => (process.env.TEST_NODE ? full : quick)

/** Leaves these out of `npm test`, as it does the full load. */
export const oldVersions = (...cases) => loadOf({ quick: [], full: cases })

const kit = new URL('./kit.js', import.meta.url).href
const OUR_VARIABLES = /^(EXCEPTION_HANDLING_ENABLED|APP_DEBUG|LOG_|NO_COLOR|FORCE_COLOR|NODE_OPTIONS|NODE_ENV|TERM$)/

export const cleanEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_VARIABLES.test(name)))

export function recordsIn(text) {
  return text
    .split('\n')
    .filter((line) => line.startsWith('{"time"'))
    .map((line) => JSON.parse(line))
}

export class Child {
  stdout = ''
  stderr = ''
  #events = new EventEmitter()

  constructor(command, args, { cwd, env, stdio = 'pipe' } = {}) {
    this.cwd = cwd
    this.process = spawn(command, args, { cwd, env: { ...cleanEnv, ...env }, stdio })
    for (const name of ['stdout', 'stderr']) {
      this.process[name]?.setEncoding('utf8').on('data', (chunk) => {
        this[name] += chunk
        this.#events.emit('output')
      })
    }
    this.done = once(this.process, 'close').then(([code, signal]) => Object.assign(this, { code, signal }))
    onTestFinished(() => void this.process.kill('SIGKILL'))
  }

  get lines() {
    return this.stdout.split('\n').filter(Boolean)
  }

  get records() {
    return recordsIn(this.stderr)
  }

  /** The records that carry an error. */
  get reports() {
    return this.records.filter((record) => record.err)
  }

  /** Waits for a text or pattern in the output, and returns the match. */
  async printed(expected, stream = 'stdout') {
    const find = () => (typeof expected === 'string' ? this[stream].includes(expected) : expected.exec(this[stream]))
    while (!find()) {
      const ended = await Promise.race([once(this.#events, 'output').then(() => false), this.done])
      if (ended && !find()) throw new Error(`Ended without printing ${expected}:\n${this.stdout}\n${this.stderr}`)
    }
    return find()
  }

  kill(signal = 'SIGTERM') {
    this.process.kill(signal)
    return this.done
  }

  /** Resolves the child's `await told()`. */
  tell() {
    this.process.stdin.write('\n')
  }
}

/**
 * Starts `program(kit, data)` in a child process. The function travels as text, so it can't use the
 * variables around it. `wrap` puts another command in front, such as a terminal.
 */
export function start(program, { data, files, cwd = scratch(), flags = [], wrap = (line) => line, ...options } = {}) {
  const main = `import * as kit from '${kit}'\nawait (${program})(kit, ${JSON.stringify(data)})\n`
  writeFiles(cwd, { ...files, 'main.mjs': main })
  const [command, ...args] = wrap([node, ...flags, 'main.mjs'])
  return new Child(command, args, { cwd, ...options })
}

export const run = (program, options) => start(program, options).done

/** Starts a program, waits until it says `ready`, and sends it a signal. */
export async function interrupt(program, { signal, ...options } = {}) {
  const child = start(program, options)
  await child.printed('ready')
  return child.kill(signal)
}
