import type { Library } from '../library.js'

export const workers: readonly Library[] = []
