import { invalid } from '@athenaeum/exceptions/integration'
import { rules, stderr } from '@athenaeum/exceptions/internal'

/**
 * Reads an environment variable as the type of its fallback. A value that doesn't fit is an error.
 *
 * @example
 * env('PORT', 3000) // a number
 * env('APP_DEBUG', false) // a boolean
 */
export function env(name: string): string | undefined
export function env(name: string, fallback: string): string
export function env(name: string, fallback: number): number
export function env(name: string, fallback: boolean): boolean
export function env(name: string, fallback?: string | number | boolean): string | number | boolean | undefined {
  const value = process.env[name]
  if (value === undefined) return fallback
  if (typeof fallback === 'boolean') {
    rules.onOrOff(value, `The environment variable ${name}`)
    return rules.switchOf(value)
  }
  if (typeof fallback !== 'number') return value
  const word = value.trim()
  if (word === '') return fallback
  if (/^[+-]?\d+(\.\d+)?$/.test(word)) return Number(word)
  throw invalid(`The environment variable ${name}`, 'a number such as 3000 or 0.5', value)
}

/** A switch that other tools read too, perhaps with words of their own. Such a word means off, and stops nothing. */
export function sharedSwitch(name: string): boolean {
  try {
    return env(name, false)
  } catch (error) {
    stderr.warnOnce(`${(error as Error).message} It counts as false.`)
    return false
  }
}
