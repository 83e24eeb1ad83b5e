// A model-labelled set of errors from real libraries. Half hold a made-up secret; the others should be logged whole.
//
// A sample is { name, call, keeps, secrets?, env?, request? }:
//   call     throws or rejects with the error
//   keeps    texts in the error that a developer needs
//   secrets  texts in the error that must not be logged, in the form in which they occur
//   env      variables to set during the call and the logging
//   request  { headers?, url?, body? } of the request being served
// A secret that is in neither env nor request stands for one from a database row or from the service.
// Account ids and access key ids count as names, not as secrets.
import { clientsWithoutSecret, clientsWithSecret } from './clients.js'
import { mailWithoutSecret, mailWithSecret } from './mail.js'
import { createMocks } from './mocks.js'
import { storageWithoutSecret, storageWithSecret } from './storage.js'
import { validatorsWithoutSecret, validatorsWithSecret } from './validators.js'

const groups = [
  validatorsWithSecret,
  mailWithSecret,
  storageWithSecret,
  clientsWithSecret,
  validatorsWithoutSecret,
  mailWithoutSecret,
  storageWithoutSecret,
  clientsWithoutSecret,
]

export async function startSamples() {
  const mocks = createMocks()
  const samples = []
  for (const group of groups) samples.push(...(await group(mocks)))
  return { samples, stop: mocks.stop }
}
