import { constants } from 'node:os'
import { AthenaeumError, invalid } from '@athenaeum/exceptions/integration'
import { isObject, reportingRules, rules } from '@athenaeum/exceptions/internal'

const { boolean, integer, listOf, milliseconds, oneOf, orFalse, rule, shape, text } = rules

/** Their entries are checked as they are built. */
const array = rule('an array', Array.isArray)

/** Those that only some platforms have. One config may serve several, so they are passed over where they don't exist. */
const PLATFORM_SIGNALS = /^SIG(?:BREAK|INFO|PWR|POLL|STKFLT|LOST|UNUSED|USR[12]|QUIT|ALRM|PIPE|TSTP|CONT|TTIN|TTOU)$/

const signal = rule('a signal that can be caught, such as "SIGTERM"', (name) => {
  if (typeof name !== 'string' || name === 'SIGKILL' || name === 'SIGSTOP') return false
  return Object.hasOwn(constants.signals, name) || PLATFORM_SIGNALS.test(name)
})

const settings: Record<string, Record<string, rules.Rule>> = {
  app: {
    providers: array,
    debug: rule('true, false or a function', (value) => ['boolean', 'function'].includes(typeof value)),
  },
  exceptions: {
    enabled: boolean,
    handlers: array,
    handlerTimeout: milliseconds,
    onUncaught: oneOf(['shutdown', 'continue', 'defer']),
    fatalWarnings: reportingRules.dontReport,
    leaks: shape({ grace: milliseconds, limit: milliseconds, reclaim: boolean }),
    stallTimeout: orFalse(milliseconds),
    watchdog: orFalse(milliseconds),
    crashRecords: orFalse(text),
    verbose: boolean,
    ...reportingRules,
  },
  shutdown: {
    timeout: milliseconds,
    delay: integer(0, 2_000_000_000),
    drainTimeout: integer(0, 2_000_000_000),
    signals: listOf(signal),
    onSignal: oneOf(['lead', 'defer']),
    listen: oneOf(['always', 'whenNeeded']),
    signalExitCode: integer(0, 255),
    onMessage: boolean,
  },
}

export function checkSource(name: string, config: unknown): void {
  if (!isObject(config) || Array.isArray(config)) throw invalid(name, 'an object', config)
  for (const [section, value] of Object.entries(config)) {
    const keys = Object.hasOwn(settings, section) ? settings[section] : undefined
    if (keys && value !== undefined) shape(keys, { open: section === 'app' })(value, `${name}: ${section}`)
    const [, head, key] = /^(app|exceptions|shutdown|logging)\.(.+)/.exec(section) ?? []
    if (head) {
      throw new AthenaeumError('ERR_INVALID_SETTING', `${name}: write "${section}" as { ${head}: { ${key}: … } }.`)
    }
  }
}

/** The logging package checks their values. */
const OF_LOGGING = ['default', 'exceptions', 'level', 'channels', 'redact', 'tslog']
/** `app` may have keys of the user's own, and these are likely names for one. */
const EVERYDAY =
  /^(?:enabled|handlers|context|levels?|verbose|timeout|delay|signals|listen|default|exceptions|channels)$/

/** Refuses one of our settings that stands outside its section, where it would do nothing. */
export function checkPlaces(name: string, config: Record<string, unknown>): void {
  const homes = [
    ...Object.entries(settings).map(([home, keys]) => ({ home, keys: Object.keys(keys) })),
    { home: 'logging', keys: OF_LOGGING },
  ]
  const refuse = (key: string, what: string): void => {
    const home = homes.find(({ keys }) => keys.includes(key))?.home
    if (!home) return
    const message = `${name}: ${what} is a setting that belongs in ${home}. Write { ${home}: { ${key}: … } }.`
    throw new AthenaeumError('ERR_INVALID_SETTING', message)
  }
  for (const [section, value] of Object.entries(config)) {
    const own = homes.find(({ home }) => home === section)?.keys
    if (!own && value !== undefined) refuse(section, `the section ${section}`)
    for (const key of own && isObject(value) ? Object.keys(value) : []) {
      if (!own?.includes(key) && !(section === 'app' && EVERYDAY.test(key))) refuse(key, `${section}.${key}`)
    }
  }
}
