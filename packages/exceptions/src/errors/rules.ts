import { AthenaeumError, invalid } from './athenaeum-error.js'
import { isObject } from './inspection.js'

/** Throws unless the value is right. `name` says where the value came from. */
export type Rule = (value: unknown, name: string) => void

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (value, name) => {
    if (!accepts(value)) throw invalid(name, expected, value)
  }
}

export const boolean: Rule = rule('true or false', (value) => typeof value === 'boolean')
export const text: Rule = rule('a string that is not empty', (value) => typeof value === 'string' && value !== '')

export function integer(min: number, max: number): Rule {
  return rule(
    `a whole number from ${min} to ${max}`,
    (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  )
}

/** A timer that is set for much longer than this fires at once. */
export const milliseconds: Rule = integer(1, 2_000_000_000)

export function oneOf(choices: readonly unknown[]): Rule {
  return rule(`one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`, (value) =>
    choices.includes(value),
  )
}

export function listOf(item: Rule): Rule {
  return (value, name) => {
    if (!Array.isArray(value)) throw invalid(name, 'an array', value)
    for (const [index, entry] of value.entries()) item(entry, `${name}[${index}]`)
  }
}

export function orFalse(other: Rule): Rule {
  return (value, name) => (value === false ? undefined : other(value, name))
}

/** An object whose keys are all optional. Unless it is `open`, any other key is taken for a misspelling. */
export function shape(keys: Record<string, Rule>, { open = false } = {}): Rule {
  return (value, name) => {
    if (!isObject(value) || Array.isArray(value)) throw invalid(name, 'an object', value)
    for (const [key, entry] of Object.entries(value)) {
      if (Object.hasOwn(keys, key)) {
        if (entry !== undefined) keys[key]?.(entry, `${name}.${key}`)
      } else if (!open) {
        const known = Object.keys(keys).join(', ')
        throw new AthenaeumError('ERR_INVALID_SETTING', `${name}.${key} is not a setting. Expected one of: ${known}.`)
      }
    }
  }
}

/** What the text of an environment variable says, if it is a word for on or off. */
export function switchOf(value: string): boolean | undefined {
  if (/^(?:true|1|yes|on)$/i.test(value.trim())) return true
  return /^(?:false|0|no|off|)$/i.test(value.trim()) ? false : undefined
}

export const onOrOff: Rule = rule(
  'true, 1, yes or on, or else false, 0, no, off or empty',
  (value) => switchOf(String(value)) !== undefined,
)
