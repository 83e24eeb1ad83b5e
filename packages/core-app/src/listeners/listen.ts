export type Undo = () => void

const ours = new WeakSet<object>()

/** Whether it is a listener of any application's, rather than the program's. */
export function isOurs(listener: object): boolean {
  return ours.has(listener)
}

/** Listens ahead of the program's own listeners, any of which may call `process.exit()`. */
export function listen<Args extends unknown[]>(
  emitter: NodeJS.EventEmitter,
  event: string,
  listener: (...args: Args) => void,
): Undo {
  const untyped = listener as (...args: unknown[]) => void
  ours.add(listener)
  emitter.prependListener(event, untyped)
  return () => void emitter.off(event, untyped)
}

/** A listener on the process that comes and goes. Returns the function that switches it on or off. */
export function switchable<Args extends unknown[]>(
  event: string,
  listener: (...args: Args) => void,
): (on: boolean) => void {
  let isOn = false
  return (on) => {
    if (on === isOn) return
    isOn = on
    if (on) listen(process, event, listener)
    else (process as NodeJS.EventEmitter).off(event, listener as (...args: unknown[]) => void)
  }
}
