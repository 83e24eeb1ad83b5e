// Runs one program without us, under /register and under auto, so that a test can compare what each did.
import { once } from 'node:events'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import http from 'node:http'
import { constants } from 'node:os'
import { join } from 'node:path'
import { Child, node } from '../support/child.js'
import { connect } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'

const guide = Object.entries(filesOf('docs/retrofit.md'))

const WAYS = {
  without: { flags: [] },
  register: {
    flags: ['--import', '@athenaeum/core-app/register'],
    files: Object.fromEntries(guide.filter(([name]) => name.startsWith('configs/'))),
  },
  auto: { flags: ['--import', '@athenaeum/auto'] },
}

export const installed = (path) => join(import.meta.dirname, '../node_modules', path)
export const source = (name) => ({ [name]: readFileSync(join(import.meta.dirname, 'sources', name), 'utf8') })

class Way {
  #flags

  constructor(name, files) {
    this.name = name
    this.#flags = WAYS[name].flags
    this.cwd = scratch({ ...WAYS[name].files, ...files })
  }

  /** Installs an aliased package under its real name. */
  link(name, alias) {
    mkdirSync(join(this.cwd, 'node_modules'), { recursive: true })
    symlinkSync(installed(alias), join(this.cwd, 'node_modules', name))
  }

  start(args, env) {
    const variables = { EXCEPTION_HANDLING_ENABLED: 'true', NO_COLOR: '1', ...env }
    return new Child(node, [...this.#flags, ...args], { cwd: this.cwd, env: variables })
  }

  /** With the flag in NODE_OPTIONS, which every process that the command starts inherits. */
  startInheriting(command, args) {
    const env = { EXCEPTION_HANDLING_ENABLED: 'true', NO_COLOR: '1', NODE_OPTIONS: this.#flags.join(' ') }
    return new Child(command, args, { cwd: this.cwd, env })
  }

  read(name) {
    return readFileSync(join(this.cwd, name), 'utf8')
  }
}

/** Calls `visit` for each way, in a folder of its own that holds `files`. Resolves with what it returned, by name. */
export async function compare(files, visit, names = Object.keys(WAYS)) {
  const results = {}
  for (const name of names) results[name] = await visit(new Way(name, files))
  return results
}

/** The status as a shell sees it, and the output with the folder's name and times taken out. */
export async function endOf(child) {
  const { code, signal, stdout, stderr, cwd } = await child.done
  const plain = (text) =>
    text.replaceAll(cwd, '.').replace(/ ?\([\d.]+ ?m?s\)|\d+(\.\d+)? ?m?s\b|(?<=duration_ms:? )[\d.]+/g, '')
  return {
    status: code ?? 128 + constants.signals[signal],
    stdout: plain(stdout),
    stderr: plain(stderr.replace(/^\{"time".*\n/gm, '')),
    records: child.records.map(({ message }) => message),
  }
}

/** Resolves when the server has accepted a POST. The function that it gives sends the body, and resolves the status. */
export async function beginPost(target, headers) {
  const options = { host: '127.0.0.1', ...target, method: 'POST', agent: false }
  const request = http.request({ ...options, headers: { ...headers, expect: '100-continue' } })
  const status = once(request, 'response').then(
    ([response]) => response.resume().statusCode,
    () => 'no answer',
  )
  await once(request, 'continue')
  return (body) => {
    request.end(body)
    return status
  }
}

export const isListening = (port) =>
  connect(port).then(
    (socket) => Boolean(socket.destroy()),
    () => false,
  )
