import { expect, test } from 'vitest'
import { exitStatusOf, INITIAL, nextState, outcomeOf } from '../../packages/core-app/src/lifecycle/state.ts'

const SIGNALS = { SIGTERM: 143, SIGINT: 130 }

function after(history) {
  const toEvent = (word) =>
    word in SIGNALS ? { type: 'stopRequested', status: SIGNALS[word] } : { type: word, status: 141 }
  return history.split(' ').map(toEvent).reduce(nextState, INITIAL)
}

test.each([
  // What happened, in order. Then the reason, ok, the status, and the status if the program set 3.
  ['terminateCalled drained done', 'finished', true, 0, 3],
  ['loopEmptied drained done', 'finished', true, 0, 3],
  ['processFailed terminateCalled drained done', 'finished', false, 0, 3],
  ['outputFailed loopEmptied drained done', 'finished', false, 1, 3],
  ['bootFailed loopEmptied drained done', 'finished', false, 1, 3],
  ['terminateCalled drained runCutOff done', 'finished', false, 0, 3],
  ['terminateCalled drained workCutOff done', 'finished', false, 1, 3],
  ['terminateCalled drained stepFailed done', 'finished', true, 1, 3],
  ['SIGTERM drained done', 'signal', false, 143, 143],
  ['SIGINT SIGTERM drained done', 'signal', false, 130, 130],
  ['SIGTERM drained workCutOff done', 'signal', false, 143, 143],
  ['SIGTERM drained stepFailed done', 'signal', false, 1, 3],
  ['SIGTERM drained', 'signal', false, 1, 3],
  ['SIGTERM terminateCalled drained done', 'signal', false, 143, 143],
  ['outputClosed drained workCutOff done', 'signal', false, 141, 141],
  ['terminateCalled SIGINT drained done', 'signal', false, 130, 130],
  ['terminateCalled drained SIGINT done', 'finished', true, 0, 3],
  ['processFailed terminateCalled drained SIGINT done', 'finished', false, 130, 130],
  ['terminateCalled drained done SIGTERM', 'finished', true, 143, 143],
  ['fatalError drained done', 'error', false, 1, 3],
  ['fatalError SIGTERM drained done', 'error', false, 1, 3],
  ['SIGTERM fatalError drained done', 'signal', false, 1, 3],
  ['terminateCalled fatalError drained done', 'error', false, 1, 3],
  ['terminateCalled drained fatalError done', 'finished', false, 1, 3],
  ['signalDeferred loopEmptied drained done', 'signal', false, 0, 3],
  ['errorDeferred loopEmptied drained done', 'finished', false, 0, 3],
  ['errorDeferred SIGTERM drained done', 'signal', false, 143, 143],
])('%s: %s, ok %s, status %i', (history, reason, ok, status, withOwn) => {
  const state = after(history)
  expect([outcomeOf(state), exitStatusOf(state, 0), exitStatusOf(state, 3)]).toEqual([{ reason, ok }, status, withOwn])
})

test.each(['signalDeferred', 'errorDeferred', 'processFailed'])('%s starts no termination', (history) => {
  expect(after(history)).toMatchObject({ phase: 'running', exit: 'none' })
})
