import { read } from '@athenaeum/exceptions/integration'
import { currentWorkScope, matches } from '@athenaeum/exceptions/internal'
import { findPrinter, takePrinter } from '../internals/warning-printer.js'
import { listen, type Undo } from '../listeners/listen.js'
import { nodeOption } from '../listeners/program-listeners.js'
import type { Handling } from '../supervision/handling.js'

function isSilenced(warning: Error): boolean {
  const marks = [read(warning, 'name'), read(warning, 'code')]
  if (!findPrinter() || (process.noDeprecation && marks[0] === 'DeprecationWarning')) return true
  return nodeOption('disable-warning').some((name) => marks.includes(name))
}

/** The last warning that reached the console, so that a second application does not print it again. */
let lastPrinted: WeakRef<Error> | undefined

/** Reports each process warning, and has Node.js print it only if the report did not. */
export function listenForWarnings(handling: Handling, onFatal: (warning: Error) => void): Undo[] {
  const { fatalWarnings, onUncaught } = handling.settings.exceptions
  // A guest leaves the program's warnings as they were.
  const reports = onUncaught !== 'defer'
  const report = (warning: Error): void => {
    // Node.js repeats a rejection that we already have as a warning, under --unhandled-rejections=warn.
    if (read(warning, 'name') === 'UnhandledPromiseRejectionWarning') return
    const context = handling.contextFor(warning, currentWorkScope(), 'warning')
    if (fatalWarnings.some((kind) => matches(kind, context.exception, context))) return onFatal(warning)
    if (!reports || isSilenced(warning) || lastPrinted?.deref() === warning) return
    handling.reporting.report(context, 'warn')
    if (!context.printed) findPrinter()?.(warning)
    lastPrinted = new WeakRef(context.exception)
  }
  return [...(reports ? [takePrinter()] : []), listen(process, 'warning', report)]
}
