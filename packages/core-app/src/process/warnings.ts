import { currentWorkScope, matches, read } from '@athenaeum/exceptions/internal'
import type { Handling } from '../boot/handling.js'
import { listen, type Undo } from './listen.js'
import { nodeOption } from './program-listeners.js'

type Printer = (warning: Error) => void

/** Node.js prints warnings from a listener, which it leaves out under `--no-warnings`. We keep it while we stand in. */
let printer: Printer | undefined
let standIns = 0

function findPrinter(): Printer | undefined {
  return printer ?? process.listeners('warning').find(({ name }) => name === 'onWarning')
}

function takePrinter(): Undo {
  printer = findPrinter()
  if (standIns++ === 0 && printer) process.off('warning', printer)
  return () => {
    if (--standIns > 0) return
    if (printer) process.prependListener('warning', printer)
    printer = undefined
  }
}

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
    if (!context.printed) printer?.(warning)
    lastPrinted = new WeakRef(context.exception)
  }
  return [...(reports ? [takePrinter()] : []), listen(process, 'warning', report)]
}
