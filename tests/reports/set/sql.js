import { sql } from 'drizzle-orm'
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzlePg } from 'drizzle-orm/node-postgres'
import knex from 'knex'
import mysql from 'mysql'
import mysql2 from 'mysql2/promise'
import pg from 'pg'
import { DataTypes, Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { onTestFinished } from 'vitest'
import { PASSWORD } from './made-up.js'

const SCHEMA = [
  'CREATE TABLE teams (code varchar(40) PRIMARY KEY)',
  `CREATE TABLE users (email varchar(40) NOT NULL, pin varchar(40), age int, team varchar(40), token varchar(40),
    CONSTRAINT one_pin UNIQUE (pin), CONSTRAINT known_team FOREIGN KEY (team) REFERENCES teams (code))`,
  `INSERT INTO users (email, pin) VALUES ('a', '${PASSWORD}')`,
]

/** No column has a name that gives its value away. */
const BAD_ROWS = {
  'a duplicate': { email: 'b', pin: PASSWORD },
  'a missing column': { email: null, pin: `${PASSWORD}2` },
  'a wrong type': { email: 'b', age: PASSWORD },
  'an unknown team': { email: 'b', team: PASSWORD },
}
const BAD_STATEMENTS = {
  'a missing table of tokens': 'SELECT token, expires_at FROM password_reset_tokens ORDER BY expires_at LIMIT 10',
  'a missing password column': 'UPDATE users SET password_hash = NULL WHERE token IS NULL',
  'a misspelt keyword': 'SELECT email FROM users ORDER token',
}

const columns = (row) => Object.keys(row).join(', ')
function insert(row, mark) {
  const marks = Object.keys(row).map((_, index) => (mark === '?' ? mark : `$${index + 1}`))
  return [`INSERT INTO users (${columns(row)}) VALUES (${marks.join(', ')})`, Object.values(row)]
}

/** Each client has `insert(row)`, `run(statement)` and `close()`. */
const driver = (query, mark, close) => ({ insert: (row) => query(...insert(row, mark)), run: query, close })

function withKnex(client, connection) {
  const db = knex({ client, connection: { ...connection } })
  return { insert: (row) => db('users').insert(row), run: (text) => db.raw(text), close: () => db.destroy() }
}

function withSequelize(dialect, { user, ...connection }) {
  const db = new Sequelize({ dialect, username: user, ...connection, logging: false })
  const fields = Object.fromEntries(['email', 'pin', 'age', 'team'].map((name) => [name, DataTypes.STRING]))
  const User = db.define('user', fields, { timestamps: false })
  User.removeAttribute('id')
  return { insert: (row) => User.create(row), run: (text) => db.query(text), close: () => db.close() }
}

async function withTypeorm(type, { user, ...connection }) {
  const db = await new DataSource({ type, username: user, ...connection }).initialize()
  return {
    insert: (row) => db.createQueryBuilder().insert().into('users', Object.keys(row)).values(row).execute(),
    run: (text) => db.query(text),
    close: () => db.destroy(),
  }
}

const withDrizzle = (db) => ({
  insert: (row) => db.execute(sql`insert into users (${sql.raw(columns(row))}) values ${Object.values(row)}`),
  run: (text) => db.execute(sql.raw(text)),
})

async function connect(postgres, mariadb) {
  const [pool, pool2, old] = [new pg.Pool(postgres), mysql2.createPool(mariadb), mysql.createPool(mariadb)]
  const queryOld = (text, values) =>
    new Promise((resolve, reject) => old.query(text, values, (error) => (error ? reject(error) : resolve())))
  return {
    pg: driver(pool.query.bind(pool), '$', () => pool.end()),
    mysql: driver(queryOld, '?', () => old.end()),
    mysql2: driver(pool2.query.bind(pool2), '?', () => pool2.end()),
    'Knex on pg': withKnex('pg', postgres),
    'Knex on mysql2': withKnex('mysql2', mariadb),
    'Sequelize on pg': withSequelize('postgres', postgres),
    'Sequelize on mysql2': withSequelize('mysql', mariadb),
    'TypeORM on pg': await withTypeorm('postgres', postgres),
    'TypeORM on mysql2': await withTypeorm('mariadb', mariadb),
    'Drizzle on pg': withDrizzle(drizzlePg(pool)),
    'Drizzle on mysql2': withDrizzle(drizzleMysql(pool2)),
  }
}

export async function sqlSamples(postgres, mariadb) {
  for (const statement of SCHEMA) await Promise.all([postgres.query(statement), mariadb.query(statement)])
  const clients = await connect(postgres.connection, mariadb.connection)
  onTestFinished(() => Promise.all(Object.values(clients).map(({ close }) => close?.())))
  const inline = (name, client, statement) => ({ name, secret: PASSWORD, call: () => clients[client].run(statement) })
  return [
    ...Object.entries(clients).flatMap(([library, client]) => [
      ...Object.entries(BAD_ROWS).map(([what, row]) => ({
        name: `${library}: ${what}`,
        secret: PASSWORD,
        keeps: ['users', ...(what === 'a duplicate' ? ['one_pin'] : [])].slice(library === 'pg' && row.age ? 1 : 0),
        call: () => client.insert(row),
      })),
      ...Object.entries(BAD_STATEMENTS).map(([what, text]) => ({
        name: `${library}: ${what}`,
        call: () => client.run(text),
      })),
    ]),
    inline('mysql: a misspelt keyword before a value', 'mysql', `UPDATE users SET age = 1 WERE pin = '${PASSWORD}'`),
    inline(
      'mysql: an unescaped apostrophe',
      'mysql',
      `INSERT INTO users (email, pin) VALUES ('O'Neil', '${PASSWORD}')`,
    ),
    inline('mysql2: a string in double quotes', 'mysql2', `SELECT * FROM user WHERE pin = "${PASSWORD}"`),
    inline('mysql2: a new account', 'mysql2', `CREATE USER shop IDENTIFIED BY '${PASSWORD}'`),
    inline('pg: an unclosed string', 'pg', `SELECT * FROM users WHERE pin = '${PASSWORD}`),
    inline('pg: bad JSON', 'pg', `SELECT '{"pin": ${PASSWORD}}'::json`),
    inline('Knex on pg: a new role', 'Knex on pg', `create role postgres login password '${PASSWORD}'`),
    inline(
      'Sequelize on pg: a value in a filter',
      'Sequelize on pg',
      `select * from staff where pin in ('a', '${PASSWORD}')`,
    ),
  ]
}
