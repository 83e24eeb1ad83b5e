// A model-labelled set of errors thrown by real libraries. Half hold a made-up secret and half hold none.
//
// A sample is { name, call, keeps, secrets?, env?, request? }:
//   call     throws or rejects with the library's error
//   keeps    texts in the error that a developer needs
//   secrets  texts in the error that must not be logged, in the forms in which they occur
//   env      variables to set during the call and the logging
//   request  the request being served: { headers?, url?, body? }
// A secret that comes from a database row is in neither `env` nor `request`.
// An AWS access key id counts as an identifier: it is never in `secrets` or `keeps`, nor in a harmless error.
import { apiSamples } from './apis.js'
import { mailSamples } from './mail.js'
import { createMocks } from './mocks.js'
import { schemaSamples } from './schemas.js'
import { storageSamples } from './storage.js'
import { validatorSamples } from './validators.js'

export async function startSamples() {
  const mocks = createMocks()
  const samples = [
    ...schemaSamples(),
    ...validatorSamples(),
    ...(await mailSamples(mocks)),
    ...(await storageSamples(mocks)),
    ...(await apiSamples(mocks)),
  ]
  // oxlint-disable-next-line typescript/unbound-method -- it uses no `this`
  return { samples, stop: mocks.stop }
}
