type Printer = (warning: Error) => void

/** Node.js prints warnings from a listener, which it leaves out under `--no-warnings`. We keep it while we stand in. */
let printer: Printer | undefined
let standIns = 0

/** Where it is not found, warnings are left to Node.js. */
export function findPrinter(): Printer | undefined {
  return printer ?? process.listeners('warning').find(({ name }) => name === 'onWarning')
}

export function takePrinter(): () => void {
  printer = findPrinter()
  if (standIns++ === 0 && printer) process.off('warning', printer)
  return () => {
    if (--standIns > 0) return
    if (printer) process.prependListener('warning', printer)
    printer = undefined
  }
}
