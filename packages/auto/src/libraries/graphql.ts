import { currentScope } from '@athenaeum/exceptions'
import {
  type Class,
  type Copy,
  failPart,
  type Method,
  read,
  supervisorOf,
  watchPart,
} from '@athenaeum/exceptions/integration'

interface Operation {
  readonly operation?: string
  readonly name?: { readonly value: string }
  readonly loc: { readonly end: number }
}

/** What an executor makes of each error in a field. */
interface Located {
  readonly path?: readonly unknown[]
  readonly originalError?: unknown
  readonly source?: object
  readonly positions?: readonly number[]
}

interface GraphQL {
  readonly GraphQLError: Class<never>
  readonly GraphQLObjectType: Class<'getFields'>
  parse(source: object): { readonly definitions: readonly Operation[] }
}

const operations = new WeakMap<object, Operation[]>()
const watched = new WeakSet<object>()

/** Apollo's older classes have `extensions` too, and http-errors a status. An abort means that the answer has gone, or the client. */
function isOnPurpose(error: unknown): boolean {
  const status = read(error, 'status') ?? read(error, 'statusCode')
  const isClients = read(error, 'expose') === true && Number(status) < 500
  return (
    isClients ||
    read(error, 'message') === 'Aborted!' ||
    read(error, 'extensions') !== undefined ||
    ['GraphQLError', 'AbortError'].includes(String(read(error, 'name')))
  )
}

/** Of several operations, it is the one that the field stands in. */
function operationOf(graphql: GraphQL, { source, positions: [position = 0] = [] }: Located): string | undefined {
  if (!source) return undefined
  if (!operations.has(source)) operations.set(source, graphql.parse(source).definitions.slice())
  const all = operations.get(source) ?? []
  const candidates = all.filter(({ operation }) => operation)
  const found = candidates.length === 1 ? candidates[0] : all.find(({ loc }) => position < loc.end)
  return found?.operation && (found.name?.value ?? found.operation)
}

/** After an error in a non-null field, the answer does not wait for the other resolvers. Their transactions must stay. */
function watchResolvers(getFields: Method<object>): Method<object> {
  return function () {
    const fields = getFields.call(this) as Record<string, { resolve?: Method }>
    // Not before a request, since tools add resolvers to a schema that they have built.
    if (watched.has(this) || currentScope().kind === 'process') return fields
    watched.add(this)
    for (const field of Object.values(fields)) {
      const { resolve } = field
      const watching: Method = function (...args) {
        const result = resolve?.apply(this, args)
        if (result instanceof Promise) watchPart(result)
        return result
      }
      if (resolve) Reflect.set(field, 'resolve', watching)
    }
    return fields
  }
}

export function cover({ app, load, version, wrap }: Copy): void {
  const graphql = load<GraphQL>()
  const report = (located: Located): void => {
    const { path, originalError: error } = located
    if (!Array.isArray(path) || !error || isOnPurpose(error)) return
    let operation: string | undefined
    try {
      operation = operationOf(graphql, located)
    } catch {
      // A document may have been parsed with options of its own.
    }
    const fields = { operation, field: path.join('.') }
    if (failPart(error, fields)) return
    const unit = supervisorOf(app()).open('job', { fields })
    unit.report(error)
    unit.finish()
  }

  wrap(graphql.GraphQLObjectType.prototype, 'getFields', watchResolvers)
  if (Number.parseInt(version, 10) < 17) {
    return wrap(load<{ locatedError: Method }>('error/locatedError.js'), 'locatedError', (locate) => (...args) => {
      const located = locate(...args) as Located
      if (located !== args[0]) report(located)
      return located
    })
  }
  // From 17 on that function is an ES module's, and can't be wrapped. The error that it makes gets this property last.
  Object.defineProperty(graphql.GraphQLError.prototype, 'extensions', {
    configurable: true,
    set(this: Located, value: unknown) {
      Object.defineProperty(this, 'extensions', { value, writable: true, enumerable: true, configurable: true })
      report(this)
    },
  })
}
