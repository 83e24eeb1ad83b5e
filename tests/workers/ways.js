import { start } from '../support/child.js'

/**
 * Starts `program(kit, data)` under `@athenaeum/auto`, under an application, or `bare`. The kit gains `cover(entry,
 * name, target)`, which is the application's one line, and `begin(id)`, which opens a transaction and returns its commit.
 */
export function launch(way, program, { data, config, flags = [], env, ...options } = {}) {
  const main = `async (kit, data) => {
    const app = ${way === 'application'} && await kit.boot({
      app: { providers: [kit.HttpServiceProvider] },
      handlers: [kit.RollsBackTransactions, () => true],
      ...${JSON.stringify(config)},
    })
    const cover = (entry, name, target) => (app ? kit.require(entry)[name](app, target) : target)
    const begin = (id) => kit.currentScope().track({ kind: 'transaction', name: 'a transaction', cleanup: () => kit.say('rollback', id) })
    const { setTimeout: sleep } = kit.require('node:timers/promises')
    await (${program})({ ...kit, app, cover, begin, sleep }, data)
  }`
  const preload = way === 'auto' ? ['--import', '@athenaeum/auto'] : []
  return start(main, {
    data,
    flags: [...preload, ...flags],
    env: { EXCEPTION_HANDLING_ENABLED: 'true', ...env },
    ...options,
  })
}

export async function launchServer(...args) {
  const child = launch(...args)
  return Object.assign(child, { port: Number((await child.printed(/port (\d+)\n/))[1]) })
}

/** The numbers that these children printed after `word`, in order. */
export const numbersAfter = (word, ...children) =>
  children
    .flatMap(({ lines }) => lines.filter((line) => line.startsWith(`${word} `)))
    .map((line) => Number(line.split(' ')[1]))
    .sort((a, b) => a - b)

/** The load: 1,000 pieces of work, of which every tenth fails. */
export const ALL = Array.from({ length: 1000 }, (_, id) => id)
export const GOOD = ALL.filter((id) => id % 10 !== 0)
export const BAD = ALL.filter((id) => id % 10 === 0)
