import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { AthenaeumError, read } from '@athenaeum/exceptions/internal'

/** dotenv takes every file for UTF-8, and so finds nothing in the UTF-16 that PowerShell writes. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex')
  // With no byte order mark, the ASCII that a .env starts with has its zero byte on one side.
  const isBigEndian = mark === 'feff' || bytes[0] === 0
  if (!isBigEndian && mark !== 'fffe' && bytes[1] !== 0) return bytes.toString('utf8')
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2))
  return (isBigEndian ? units.swap16() : units).toString('utf16le')
}

/** Adds the variables of `.env` that the real environment lacks, and returns their names. Unless `strict`, damage is let pass. */
export function loadEnvFile(basePath: string, strict = true): string[] {
  const path = join(basePath, '.env')
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (cause) {
    // A folder of this name is usually a Python virtual environment.
    if (read(cause, 'code') === 'ENOENT' || read(cause, 'code') === 'EISDIR') return []
    throw new AthenaeumError('ERR_ENV_FILE', `Could not read ${path}: ${String(read(cause, 'message'))}`, { cause })
  }
  const unreadable = (what: string): Error =>
    new AthenaeumError('ERR_ENV_FILE', `${what} is neither UTF-8 nor UTF-16. Save the file as UTF-8.`)
  const text = decode(bytes)
  if (strict && text.includes('\0')) throw unreadable(path)
  // Loaded only now, since production often has no .env; require() also spares Node.js a scan for its exports.
  const dotenv = createRequire(import.meta.url)('dotenv') as typeof import('dotenv')
  const added = Object.entries(dotenv.parse(text)).filter(([name]) => process.env[name] === undefined)
  const damaged = added.find(([, value]) => value.includes('\uFFFD'))
  if (strict && damaged) throw unreadable(`The value of ${damaged[0]} in ${path}`)
  Object.assign(process.env, Object.fromEntries(added))
  return added.map(([name]) => name)
}
