import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { AthenaeumError, read } from '@athenaeum/exceptions/integration'

/** By path, what must not be read again. A pipe gives its content once, and a second read would wait for ever. */
const kept = new Map<string, { readonly text: string; readonly isPipe: boolean }>()

/** dotenv takes every file for UTF-8, and so finds nothing in the UTF-16 that PowerShell writes. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex')
  // With no byte order mark, the ASCII that a .env starts with has its zero byte on one side.
  const isBigEndian = mark === 'feff' || bytes[0] === 0
  if (!isBigEndian && mark !== 'fffe' && bytes[1] !== 0) return bytes.toString('utf8')
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2))
  return (isBigEndian ? units.swap16() : units).toString('utf16le')
}

function parse(text: string): Record<string, string> {
  // Loaded only now, since production often has no .env.
  return (require('dotenv') as typeof import('dotenv')).parse(text)
}

/** With `keep`, the next call gets the same text without a read. */
function readOnce(path: string, keep: boolean): string | undefined {
  try {
    const file = kept.get(path) ?? { isPipe: !statSync(path).isFile(), text: decode(readFileSync(path)) }
    if (keep || file.isPipe) kept.set(path, file)
    else kept.delete(path)
    return file.text
  } catch (cause) {
    // A folder of this name is usually a Python virtual environment.
    if (read(cause, 'code') === 'ENOENT' || read(cause, 'code') === 'EISDIR') return undefined
    throw new AthenaeumError('ERR_ENV_FILE', `Could not read ${path}: ${String(read(cause, 'message'))}`, { cause })
  }
}

/**
 * Adds the variables of `.env` that the real environment lacks, and returns their names.
 * A call that is not `strict` is a first look: it lets damage pass, and the next call reuses what it read.
 */
export function loadEnvFile(basePath: string, strict = true, file = '.env'): string[] {
  const path = resolve(basePath, file)
  const text = readOnce(path, !strict)
  if (text === undefined) return []
  const unreadable = (what: string): Error =>
    new AthenaeumError('ERR_ENV_FILE', `${what} is neither UTF-8 nor UTF-16. Save the file as UTF-8.`)
  if (strict && text.includes('\0')) throw unreadable(path)
  const added = Object.entries(parse(text)).filter(([name]) => process.env[name] === undefined)
  const damaged = added.find(([, value]) => value.includes('\uFFFD'))
  if (strict && damaged) throw unreadable(`The value of ${damaged[0]} in ${path}`)
  Object.assign(process.env, Object.fromEntries(added))
  return added.map(([name]) => name)
}

/**
 * The variables of a `.env` file that belongs to someone else. It leaves `process.env` alone and never throws:
 * a file that can't be read gives none, and so does a pipe, whose content is left for its owner.
 */
export function readEnvFile(path: string): Record<string, string> {
  try {
    return statSync(path).isFile() ? parse(decode(readFileSync(path))) : {}
  } catch {
    return {}
  }
}
