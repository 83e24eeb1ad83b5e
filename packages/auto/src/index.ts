// node --import @athenaeum/auto program.js
import { isMainThread } from 'node:worker_threads'
import { passPathToChildren } from './children.js'
import { startGuest } from './guest.js'

passPathToChildren()
// Workers inherit --import, but a worker's failure is its parent's to deal with.
if (isMainThread) await startGuest()
