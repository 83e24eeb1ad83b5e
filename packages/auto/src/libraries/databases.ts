import type { Library } from '../library.js'

export const databases: readonly Library[] = []
