import { wrapMethod } from '@athenaeum/exceptions/integration'
import type { Undo } from './listen.js'

/** Stands in for one emit. `pass` has the listeners hear it, and returns whether there were any. */
export type Interceptor = (event: unknown, args: unknown[], pass: () => boolean) => boolean

/** Sees the process's events without a listener, which the program and its libraries would count. */
export function interceptEmit(intercept: Interceptor): Undo {
  let isOn = true
  const unwrap = wrapMethod(
    process,
    'emit',
    (original) =>
      function emit(event, ...args) {
        const pass = (): boolean => original().call(this, event, ...args) as boolean
        return isOn ? intercept(event, args, pass) : pass()
      },
  )
  return () => {
    isOn = false
    unwrap()
  }
}
