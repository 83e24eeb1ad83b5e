import type { Library } from '../library.js'
import { databases } from './databases.js'
import { frameworks } from './frameworks.js'
import { workers } from './workers.js'

export const libraries: readonly Library[] = [...frameworks, ...databases, ...workers]
