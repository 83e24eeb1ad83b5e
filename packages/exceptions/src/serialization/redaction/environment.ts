import type { Keys } from './keys.js'
import { KnownSecrets } from './known-secrets.js'

/** Among variables, these endings name a secret too, as in `STRIPE_KEY`. */
const SECRET_ENDING = /(?<!PUBLIC|PUBLISHABLE)_(?:KEY|SALT|PW|PIN)$/i
/** A shorter word is often the name of the user or the database too. */
const UNLIKE_A_NAME = 8
const FOLDERS = ['PWD', 'OLDPWD']
const FILE = /^\.{0,2}\/[\w./-]*\.\w{1,5}$/
const URL_PASSWORD = /^[\w+:]{1,32}:\/\/[^\s:/]{0,256}:([^\s]{1,256})@/

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The values of the variables that have a secret's name, and the passwords in those that are URLs. */
export function secretsOfEnvironment(keys: Keys): KnownSecrets {
  const secrets = new KnownSecrets()
  for (const [name, value] of Object.entries(process.env)) {
    if (typeof value !== 'string' || FOLDERS.includes(name) || keys.isAllowed(name)) continue
    const password = URL_PASSWORD.exec(value)?.[1]
    if (password) for (const form of [password, decoded(password)]) secrets.add(form, form.length >= UNLIKE_A_NAME)
    const isNamed = keys.isSecretItself(name) || SECRET_ENDING.test(name)
    if (isNamed && !FILE.test(value)) secrets.add(value, value.length >= UNLIKE_A_NAME)
  }
  return secrets
}
