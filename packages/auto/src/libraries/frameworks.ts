import type { Library } from '../library.js'

export const frameworks: readonly Library[] = []
