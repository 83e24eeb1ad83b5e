import { subscribe } from 'node:diagnostics_channel'
import type { Application } from '@athenaeum/core-app'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions } from '@athenaeum/handlers-common'
import { coverServers } from './http.js'
import { missingFrom } from './settings/compose.js'

/** Servers and transactions are still found for the program, so its application needs the parts that see to them. */
function equip(app: Application): void {
  const { exceptions } = app.config
  exceptions.handlers = [...missingFrom(exceptions.handlers, [RollsBackTransactions]), ...exceptions.handlers]
  coverServers(app)
}

/**
 * Lets an application of the program's own replace the guest's, so that there is one report, one rollback and one
 * deadline. Returns a function that gives the application in charge.
 */
export function handOverFrom(guest: Application): () => Application {
  let inCharge = guest
  let isReplaceable = true
  const release = (): void => {
    isReplaceable = true
  }
  subscribe('athenaeum:boot', (message) => {
    const { app } = message as { app: Application }
    if (app === guest || !isReplaceable) return
    if (inCharge === guest) {
      supervisorOf(guest).debug({}, "Handing over to the program's own application")
      void guest.destroy()
    }
    inCharge = app
    isReplaceable = false
    supervisorOf(app).addSource({ detach: release })
    equip(app)
  })
  return () => inCharge
}
