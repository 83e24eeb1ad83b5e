import type { Library } from '../library.js'
import { async } from './async.js'
import { bluebird } from './bluebird.js'
import { databases } from './databases.js'
import { frameworks } from './frameworks.js'
import { q } from './q.js'
import { workers } from './workers.js'

export const libraries: readonly Library[] = [...frameworks, ...databases, ...workers, ...bluebird, ...q, async]
