// A model-labelled set of real library errors, written without sight of the redactor. Half hold a secret.
//
// A sample is { name, call, keeps, secrets?, env?, request? }:
//   call     throws or rejects with the library's error
//   keeps    texts in the error that a developer needs
//   secrets  texts in the error that must not be logged; absent when the error is harmless
//   env      variables to set during the call and the logging
//   request  the request being served
// Identifiers, such as user names, client ids and access key ids, are not counted as secrets.
// A credential called "stored" comes from a database row, so it is in neither env nor request.
import { clientSamples } from './clients.js'
import { mailSamples } from './mail.js'
import { createMocks } from './mocks.js'
import { storageSamples } from './storage.js'
import { validatorSamples } from './validators.js'

export async function startSamples() {
  const mocks = createMocks()
  const samples = [
    ...validatorSamples(),
    ...(await mailSamples(mocks)),
    ...(await storageSamples(mocks)),
    ...(await clientSamples(mocks)),
  ]
  return { samples, stop: () => mocks.stop() }
}
