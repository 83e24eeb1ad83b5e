import { stderr } from '@athenaeum/exceptions/internal'

/** For an internal that has no fall-back. `loss` says what does not work without it. */
export function warnMissing(internal: string, loss: string): void {
  stderr.warnOnce(`Node.js ${process.versions.node} lacks ${internal} as we know it, so ${loss}.`)
}
