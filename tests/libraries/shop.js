import { startFiles } from '../auto/guest.js'

/**
 * Starts a program that has `order(id)`, which writes that row in a transaction and commits it. An even id throws before the
 * commit, and keeps its connection. `name` says whether it is an ES module.
 */
export function startShop(connection, code, { name = 'a.cjs', files, ...options } = {}) {
  const head = name.endsWith('.mjs')
    ? "const require = process.getBuiltinModule('module').createRequire(import.meta.url)"
    : ''
  const program = `${head}
    const pool = new (require('pg').Pool)({ ...${JSON.stringify(connection)}, max: 2 })
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
    async function order(id, meanwhile) {
      const db = await pool.connect()
      await db.query('BEGIN')
      await db.query('INSERT INTO rows VALUES ($1)', [id])
      await meanwhile?.()
      if (id % 2 === 0) throw new Error('declined ' + id)
      await db.query('COMMIT')
      db.release()
      return 'ordered'
    }
    /** For a unit of work that is in hand at the signal: goes on only after that. */
    const untilSignal = () => (console.log('in hand'), new Promise((resolve) => process.stdin.once('data', resolve)))
    ${code}`
  const config =
    'exports.exceptions = { leaks: { grace: 50 } }\nexports.app = { providers: [{ boot: (app) => app.signal.addEventListener("abort", () => console.log("stopping")) }] }'
  return startFiles({ [name]: program, 'athenaeum.config.cjs': config, ...files }, options)
}

export const portOf = async (child) => Number((await child.printed(/port (\d+)\n/))[1])

/** Sends the signal while work is in hand, and then lets that go on. */
export async function stopInHand(child) {
  await child.printed('in hand')
  child.process.kill()
  await child.printed('stopping')
  child.tell()
  return child.done
}
