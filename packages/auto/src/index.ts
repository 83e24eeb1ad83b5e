// node --import @athenaeum/auto program.js
import { Application, env } from '@athenaeum/core-app'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import {
  ClosesSessions,
  HttpExceptionHandler,
  LastResortExceptionHandler,
  RemovesFileLock,
  RollsBackTransactions,
} from '@athenaeum/handlers-common'
import { HttpServiceProvider } from '@athenaeum/http'
import { cover } from './cover.js'
import { discover } from './discovery/discover.js'
import { libraries } from './libraries/all.js'

if (env('EXCEPTION_HANDLING_ENABLED', false)) {
  const handlers = [
    RollsBackTransactions,
    ClosesSessions,
    RemovesFileLock,
    HttpExceptionHandler,
    LastResortExceptionHandler,
  ]
  const app = new Application({
    envFile: false,
    configDir: false,
    config: {
      app: { providers: [HttpServiceProvider] },
      exceptions: { enabled: true, onUncaught: 'defer', handlers },
      shutdown: { onSignal: 'defer', listen: 'whenNeeded' },
    },
  })
  await app.run()
  const supervisor = supervisorOf(app)
  discover(libraries, (found) =>
    cover(found, libraries, {
      app: () => app,
      isOn: () => true,
      warn: (fields, message) => supervisor.warn(fields, message),
      debug: (fields, message) => supervisor.debug(fields, message),
    }),
  )
}
