export type Undo = () => void

/** Listens ahead of the program's own listeners, any of which may call `process.exit()`. */
export function listen<Args extends unknown[]>(
  emitter: NodeJS.EventEmitter,
  event: string,
  listener: (...args: Args) => void,
): Undo {
  const untyped = listener as (...args: unknown[]) => void
  emitter.prependListener(event, untyped)
  return () => void emitter.off(event, untyped)
}
