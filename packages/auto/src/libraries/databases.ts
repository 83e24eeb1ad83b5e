import type { Library } from '../library.js'
import { genericPool } from './generic-pool.js'
import { knex } from './knex.js'
import { mysql } from './mysql.js'
import { mysql2 } from './mysql2.js'
import { pg } from './pg.js'
import { redis, redisWithPromises } from './redis.js'
import { sequelize } from './sequelize.js'
import { betterSqlite3, libsql, nodeSqlite } from './sqlite.js'
import { typeorm } from './typeorm.js'

export const databases: readonly Library[] = [
  pg,
  mysql,
  mysql2,
  nodeSqlite,
  betterSqlite3,
  libsql,
  knex,
  sequelize,
  typeorm,
  ...genericPool,
  redis,
  redisWithPromises,
]
