import { stderr, stdout } from '@athenaeum/exceptions/internal'
import { levelOf } from '../levels.js'
import { json, pretty } from './formats.js'
import type { Entry, Sink } from './sink.js'

const onStderr = new WeakSet<Entry>()

/** Once for each record, so that a stack of stderr and a broken file does not show it twice. */
export function writeToStderr(entry: Entry, line: string): void {
  if (!onStderr.has(entry)) stderr.write(line, levelOf(entry._logMeta.logLevelId))
  onStderr.add(entry)
}

function writeToStdout(entry: Entry, line: string): void {
  stdout.write(line, levelOf(entry._logMeta.logLevelId))
}

export function consoleSink(name: 'stderr' | 'stdout', format?: 'json' | 'pretty'): Sink {
  const output = name === 'stderr' ? stderr : stdout
  return {
    isConsole: true,
    format: (entry, settings) =>
      (format ?? output.style) === 'json' ? json(entry, settings) : pretty(entry, settings, output.hasColour),
    write: name === 'stderr' ? writeToStderr : writeToStdout,
    flushSync: (ms) => output.flushSync(ms),
  }
}
