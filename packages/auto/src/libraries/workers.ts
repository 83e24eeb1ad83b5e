import type { Library } from '../library.js'
import { bullmq } from './bullmq.js'
import { socketIo } from './socket-io.js'
import { ws } from './ws.js'

export const workers: readonly Library[] = [ws, socketIo, bullmq]
