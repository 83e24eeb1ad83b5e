import { type AsyncContext, onlyStoreIn, storage } from './async-context.js'
import { Frame } from './frames.js'

type Slots = Record<symbol, unknown>

/** The symbol under which Node.js keeps a frame on a timer: by itself, or from 24 on in a map. */
let contextKey: symbol | undefined
let isMap: ((value: unknown) => boolean) | undefined

function frameIn(context: unknown): Frame | undefined {
  isMap ??= process.getBuiltinModule('node:util').types.isMap
  const value: unknown = isMap(context) ? Map.prototype.get.call(context, storage) : context
  return value instanceof Frame ? value : undefined
}

function contextOf(timer: object): unknown {
  contextKey ??= Object.getOwnPropertySymbols(timer).find((key) => frameIn((timer as Slots)[key]))
  return contextKey === undefined ? undefined : (timer as Slots)[contextKey]
}

/** The frame that a timer will run in. */
export function frameOfTimer(timer: object): Frame | undefined {
  return frameIn(contextOf(timer))
}

/** Takes the frame out of a timer's context, unless the program's own stores share that. */
export function takeFromTimer(frame: Frame | undefined, timer: object): void {
  if (frame === undefined) return
  const context = contextOf(timer)
  const isAllOurs = context === frame || onlyStoreIn(context as AsyncContext | undefined) === frame
  if (isAllOurs) (timer as Slots)[contextKey as symbol] = undefined
}
