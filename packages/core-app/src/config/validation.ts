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

const sections: Record<string, rules.Rule> = {
  app: shape({ providers: array, debug: boolean }, { open: true }),
  exceptions: shape({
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
  }),
  shutdown: shape({
    timeout: milliseconds,
    delay: integer(0, 2_000_000_000),
    drainTimeout: integer(0, 2_000_000_000),
    signals: listOf(signal),
    onSignal: oneOf(['lead', 'defer']),
    listen: oneOf(['always', 'whenNeeded']),
    signalExitCode: integer(0, 255),
    onMessage: boolean,
  }),
}

export function checkSource(name: string, config: unknown): void {
  if (!isObject(config) || Array.isArray(config)) throw invalid(name, 'an object', config)
  for (const [section, value] of Object.entries(config)) {
    if (Object.hasOwn(sections, section) && value !== undefined) sections[section]?.(value, `${name}: ${section}`)
    const [, head, key] = /^(app|exceptions|shutdown|logging)\.(.+)/.exec(section) ?? []
    if (head) {
      throw new AthenaeumError('ERR_INVALID_SETTING', `${name}: write "${section}" as { ${head}: { ${key}: … } }.`)
    }
  }
}
