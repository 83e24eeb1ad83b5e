export interface Outcome {
  readonly reason: 'finished' | 'signal' | 'error'
  /** True only when the reason is `'finished'`, nothing in the process scope failed, and no job or `run` is unfinished. */
  readonly ok: boolean
}

/** All that decides how an application ends. */
export interface State {
  readonly booted: boolean
  /** Nothing commits before `unwinding`, which is where the rollback and the terminating callbacks run. */
  readonly phase: 'running' | 'draining' | 'unwinding' | 'done'
  readonly reason: Outcome['reason']
  /** How the process ends after the sequence: not for our sake, by itself within the deadline, or by our exit. */
  readonly exit: 'none' | 'natural' | 'forced'
  /** The status that the first request to stop asked for. */
  readonly stopStatus: number | undefined
  /** Some of the process's work failed or was cut off, so it must not be committed. */
  readonly incomplete: boolean
  /** The status must not be 0. */
  readonly failed: boolean
  /** What the program lived through by its own decision. The process is still cleaned up when it ends. */
  readonly deferred: 'signal' | 'error' | undefined
  /** Nobody reads the program's output any more, so its jobs are not worth waiting for. */
  readonly outputClosed: boolean
  /** The handlers have had the error that is ending the process. */
  readonly fatalErrorSeen: boolean
}

export type Event =
  | { readonly type: 'stopRequested' | 'outputClosed'; readonly status: number }
  | {
      readonly type:
        | 'booted'
        | 'bootFailed'
        | 'processFailed'
        | 'outputFailed'
        | 'signalDeferred'
        | 'errorDeferred'
        | 'terminateCalled'
        | 'loopEmptied'
        | 'fatalError'
        | 'fatalErrorSeen'
        | 'drained'
        | 'runCutOff'
        | 'workCutOff'
        | 'stepFailed'
        | 'done'
    }

export const INITIAL: State = {
  booted: false,
  phase: 'running',
  reason: 'finished',
  exit: 'none',
  stopStatus: undefined,
  incomplete: false,
  failed: false,
  deferred: undefined,
  outputClosed: false,
  fatalErrorSeen: false,
}

/** Until the drain has ended nothing has been committed, so a finish can still turn out to be none. */
function terminate(state: State, reason: State['reason']): Partial<State> {
  if (state.phase === 'unwinding' || state.phase === 'done') return {}
  return { phase: 'draining', reason: state.reason === 'finished' ? reason : state.reason }
}

function finish(state: State): Partial<State> {
  return terminate(state, state.deferred === 'signal' ? 'signal' : 'finished')
}

/** Once the callbacks have been told that they may commit, the status must not say that the run was interrupted. */
function stop(state: State, status: number): Partial<State> {
  const isCommitting = state.phase === 'unwinding' && outcomeOf(state).ok
  const stopStatus = state.stopStatus ?? (isCommitting ? 0 : status)
  return { ...terminate(state, 'signal'), exit: 'forced', stopStatus }
}

function changesOf(state: State, event: Event): Partial<State> {
  switch (event.type) {
    case 'booted':
      return { booted: true }
    case 'processFailed':
    case 'runCutOff':
      return { incomplete: true }
    case 'bootFailed':
    case 'outputFailed':
      return { incomplete: true, failed: true }
    case 'terminateCalled':
      return finish(state)
    case 'loopEmptied':
      return { ...finish(state), exit: state.exit === 'none' ? 'natural' : state.exit }
    case 'stopRequested':
      return stop(state, event.status)
    case 'outputClosed':
      return { ...stop(state, event.status), outputClosed: true }
    case 'signalDeferred':
      return { deferred: 'signal', incomplete: true }
    case 'errorDeferred':
      return { deferred: state.deferred ?? 'error', incomplete: true }
    case 'fatalError':
      return { ...terminate(state, 'error'), exit: 'forced', incomplete: true, failed: true }
    case 'fatalErrorSeen':
      return { fatalErrorSeen: true }
    case 'drained':
      return { phase: 'unwinding' }
    case 'workCutOff':
      // After a signal that is to be expected, and the signal's status says so.
      return { incomplete: true, failed: state.failed || state.reason === 'finished' }
    case 'stepFailed':
      return { failed: true }
    case 'done':
      return { phase: 'done' }
  }
}

export function nextState(state: State, event: Event): State {
  return { ...state, ...changesOf(state, event) }
}

export function outcomeOf({ reason, incomplete }: State): Outcome {
  return { reason, ok: reason === 'finished' && !incomplete }
}

/** The status for an exit of ours. `own` is the program's `process.exitCode`, or 0. */
export function exitStatusOf({ failed, phase, stopStatus }: State, own: number): number {
  if (failed || phase !== 'done') return own || 1
  return stopStatus || own
}
