import { className, isObject, read } from '../../errors/inspection.js'
import { clip } from '../clip.js'
import { withoutSecretArguments } from './commands.js'
import { REDACTED } from './rule.js'
import { withoutLiterals } from './statement.js'

/** A property with an everyday name, whose neighbours show that it holds values. */
interface PropertyRule {
  readonly name: string
  readonly keys: readonly string[]
  readonly applies: (owner: object) => boolean
  readonly rewrite?: (value: unknown, owner: object) => unknown
}

/** With the mark of its cut, it still fits the limit of a string. */
const MAX_STATEMENT = 4050

function textOf(owner: object, key: string): string {
  const value = read(owner, key)
  return typeof value === 'string' ? value : ''
}

function hasStatement(owner: object): boolean {
  if (textOf(owner, 'sql') !== '' || read(owner, 'driverError') !== undefined) return true
  const statement = textOf(owner, 'query') || textOf(owner, 'text') || textOf(owner, 'statement')
  return /^[\s(]{0,64}(?:select|insert|update|delete|replace|merge|with|call|create|alter|set)\s|\$1\b/i.test(
    statement.slice(0, 4096),
  )
}

function isRedisLogin(owner: object): boolean {
  return /^(?:auth|hello|migrate|acl|config)$/i.test(textOf(owner, 'command') || textOf(owner, 'name'))
}

/** Sequelize gives `fields` as a list of columns, or as the columns with their values. */
function keepColumns(fields: unknown): unknown {
  if (!isObject(fields) || Array.isArray(fields)) return fields
  return Object.fromEntries(Object.keys(fields).map((column) => [column, REDACTED]))
}

/** Here it is known to be SQL, however it is spelled. */
function keepShape(sql: unknown): unknown {
  return typeof sql === 'string' ? clip(sql, MAX_STATEMENT, withoutLiterals) : sql
}

const RULES: readonly PropertyRule[] = [
  { name: 'a statement', keys: ['sql'], applies: () => true, rewrite: keepShape },
  {
    name: "TypeORM's and Drizzle's statement",
    keys: ['query'],
    applies: (owner) => read(owner, 'driverError') !== undefined || Array.isArray(read(owner, 'params')),
    rewrite: keepShape,
  },
  {
    name: 'bound values of a statement',
    keys: ['parameters', 'params', 'bindings', 'bind', 'replacements', 'values', 'value', 'args'],
    applies: hasStatement,
  },
  { name: "Sequelize: a constraint's columns", keys: ['fields'], applies: hasStatement, rewrite: keepColumns },
  {
    name: 'Sequelize: a value that failed, and its row',
    keys: ['value', 'instance'],
    applies: (owner) => read(owner, 'validatorKey') !== undefined,
  },
  {
    name: 'OAuth: a code that is exchanged',
    keys: ['code', 'code_verifier'],
    applies: (owner) => ['client_id', 'grant_type'].some((key) => textOf(owner, key) !== ''),
  },
  { name: 'Redis: the arguments of a login', keys: ['args'], applies: isRedisLogin },
  {
    name: 'the arguments of a child process',
    keys: ['spawnargs', 'args', 'argv', 'command', 'cmd'],
    applies: () => true,
    rewrite: (words, owner) =>
      Array.isArray(words) ? withoutSecretArguments(textOf(owner, 'path') || textOf(owner, 'command'), words) : words,
  },
]

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return value === undefined || value === null || (className(value) === 'Object' && Object.keys(value).length === 0)
}

export const hasPropertyRule = (key: string): boolean => RULES.some(({ keys }) => keys.includes(key))

/** What to record for `owner[key]`. */
export function redactProperty(owner: object, key: string, value: unknown): unknown {
  const rule = isEmpty(value) ? undefined : RULES.find(({ keys, applies }) => keys.includes(key) && applies(owner))
  if (!rule) return value
  return rule.rewrite ? rule.rewrite(value, owner) : REDACTED
}
