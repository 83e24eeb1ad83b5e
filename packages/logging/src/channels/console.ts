import { stderr, stdout } from '@athenaeum/exceptions/internal'
import type { Sink } from './sink.js'

export function consoleSink(name: 'stderr' | 'stdout', format?: 'json' | 'pretty'): Sink {
  const output = name === 'stderr' ? stderr : stdout
  return {
    console: name,
    write: (record) => output.write(output.format(record, format), record.level),
    flushSync: (ms) => output.flushSync(ms),
  }
}
