import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { type Copy, supervisorOf } from '@athenaeum/exceptions/integration'
import type { Library } from '../library.js'
import { afterStart } from './discover.js'
import { type Package, packageOf } from './packages.js'

/** Well-known packages that have no adapter, by what their user goes without. */
const KINDS = Object.entries({
  'its transactions are not rolled back': `@libsql/client @prisma/client @mikro-orm/core cassandra-driver mariadb mongodb
    mongoose mssql neo4j-driver oracledb postgres sqlite3 tedious`,
  'an error that it catches is reported only as an unexplained 5xx': `@adonisjs/core @feathersjs/feathers @trpc/server
    h3 hapi hono micro moleculer next polka restify uWebSockets.js`,
  'its jobs are not rolled back one by one':
    'agenda bee-queue cron graphile-worker kafkajs kue node-schedule pg-boss sqs-consumer',
})

/** Only the inspector lists ES modules too. Where it may not be used, the CommonJS files will do. */
function loadedFiles(): string[] {
  const files = Object.keys(createRequire(process.execPath).cache)
  try {
    const session = new (process.getBuiltinModule('node:inspector').Session)()
    session.connect()
    session.on('Debugger.scriptParsed', ({ params: { url } }) => {
      if (url.startsWith('file:///')) files.push(fileURLToPath(url))
    })
    session.post('Debugger.enable')
    session.disconnect()
  } catch {
    // Under `--permission`, say.
  }
  return files
}

/** For `ATHENAEUM_DEBUG`: names each well-known driver or framework that the program has loaded and we don't cover. */
export function nameUncovered(libraries: readonly Library[], app: Copy['app']): void {
  const seen = new Set<Package>()
  const look = (): void => {
    for (const found of loadedFiles().map(packageOf)) {
      if (!found || seen.has(found) || libraries.some((library) => library.package === found.name)) continue
      seen.add(found)
      const loss = KINDS.find(([, names]) => names.split(/\s+/).includes(found.name))?.[0]
      const fields = { library: found.name, version: found.version, path: found.folder }
      if (loss) supervisorOf(app()).debug(fields, `Not covering ${found.name} ${found.version}, so ${loss}`)
    }
  }
  afterStart(look)
  process.once('exit', look)
}
