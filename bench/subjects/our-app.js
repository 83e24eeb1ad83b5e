import { Application } from '@athenaeum/core-app'
import {
  ClosesSessions,
  HttpExceptionHandler,
  LastResortExceptionHandler,
  RemovesFileLock,
  RollsBackTransactions,
} from '@athenaeum/handlers-common'
import { HttpServiceProvider } from '@athenaeum/http'
import { LogServiceProvider } from '@athenaeum/logging'

/** The set-up that the manual recommends, with nothing left out. */
export async function boot({ throttle = true } = {}) {
  const handlers = [
    RollsBackTransactions,
    ClosesSessions,
    RemovesFileLock,
    HttpExceptionHandler,
    LastResortExceptionHandler,
  ]
  const app = new Application({
    config: {
      exceptions: { enabled: true, handlers, throttle },
      app: { providers: [LogServiceProvider, HttpServiceProvider] },
    },
  })
  await app.run()
  return app
}
