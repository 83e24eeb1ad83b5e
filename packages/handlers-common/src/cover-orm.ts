import type { Copy } from '@athenaeum/exceptions/integration'
import { trackTransaction } from './cleanup/transactions.js'
import { coverKnex } from './orms/knex.js'
import { coverSequelize } from './orms/sequelize.js'
import { coverTypeorm } from './orms/typeorm.js'

const COVERS = { knex: coverKnex, sequelize: coverSequelize, typeorm: coverTypeorm }

/** For `@athenaeum/auto`: a copy of one of the ORMs. */
export function coverOrm(copy: Copy, name: keyof typeof COVERS): void {
  COVERS[name](copy, trackTransaction)
}
