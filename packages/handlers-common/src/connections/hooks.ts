/** Whether `object`, or one that it inherits from, is in `set`. Under `auto` it is a whole class that is tracked. */
export function inheritsFrom(set: WeakSet<object>, object: object | null): boolean {
  return object !== null && (set.has(object) || inheritsFrom(set, Object.getPrototypeOf(object) as object | null))
}

/** The most frames that our hooks put between the program and a driver. */
const OUR_FRAMES = 6

/**
 * A stack has a limited number of frames, and ours must not push the program's out of an error that the driver makes
 * during a call. Returns the undo.
 */
export function widenStacks(): () => void {
  const limit = Error.stackTraceLimit
  if (limit > 0) Reflect.set(Error, 'stackTraceLimit', limit + OUR_FRAMES)
  return () => void Reflect.set(Error, 'stackTraceLimit', limit)
}
