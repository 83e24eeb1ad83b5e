import { describe, expect, test } from 'vitest'
import { node } from '../support/child.js'
import { request } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { portOf, startShop } from './shop.js'

const { connection, ids } = usePostgres()

const SCHEMA = `
  const typeDefs = 'type Query { order(id: Int): String, must(id: Int): String!, slow(id: Int): String, refuse: String }'
  const Query = {
    order: (_, { id }) => order(id),
    must: (_, { id }) => sleep(50).then(() => order(id)),
    slow: (_, { id }) => order(id, () => sleep(600)).then(() => console.log('slow is done')),
    refuse() { throw new graphql.GraphQLError('Not yours') },
  }
  const announce = (server) => server.listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

const plain = (name) => `const graphql = require('${name}')${SCHEMA}
  const schema = graphql.buildSchema(typeDefs)
  for (const [name, field] of Object.entries(schema.getQueryType().getFields())) field.resolve = Query[name]
  announce(require('http').createServer(async (req, res) => {
    res.end(JSON.stringify(await graphql.graphql({ schema, source: new URL(req.url, 'http://a').searchParams.get('query') })))
  }))`

const SERVERS = {
  'graphql 14': [plain('graphql-oldest')],
  'graphql 16': [plain('graphql16')],
  'graphql 17': [plain('graphql')],
  'Apollo on graphql 16': [
    `const old = require('module').createRequire(require.resolve('../../oldest/package.json')), graphql = old('graphql')${SCHEMA}
    const apollo = new (old('@apollo/server').ApolloServer)({ typeDefs, resolvers: { Query }, csrfPrevention: false, stopOnTerminationSignals: false })
    old('@apollo/server/standalone').startStandaloneServer(apollo, { listen: { port: 0, host: '127.0.0.1' } })
      .then(({ url }) => console.log('port', new URL(url).port))`,
  ],
  'Yoga on graphql 17, by import': [
    `import * as graphql from 'graphql'
    import { createSchema, createYoga } from 'graphql-yoga'${SCHEMA}
    announce(require('http').createServer(createYoga({ logging: false, schema: createSchema({ typeDefs, resolvers: { Query } }) })))`,
    'a.mjs',
  ],
}

// Version 17 needs Node.js 22.
const names = Object.keys(SERVERS).filter((name) => !(name.includes('17') && node.includes('node-20')))

describe.each(names)('%s', (server) => {
  test('an unexpected error is reported and rolled back, and nothing else is', async () => {
    const [code, name] = SERVERS[server]
    const child = startShop(connection, code, { name })
    const port = await portOf(child)
    const ask = async (query) => JSON.parse((await request(port, `/graphql?query=${encodeURIComponent(query)}`)).text)

    for (const mistake of ['{ refuse }', '{ nothing }', '{ order(id: "one") }'])
      expect((await ask(mistake)).errors).toHaveLength(1)
    // The third waits for a connection of the first two.
    for (const id of [2, 4]) expect((await ask(`query Buy { order(id: ${id}) }`)).data).toEqual({ order: null })
    expect((await ask('{ order(id: 1) }')).data).toEqual({ order: 'ordered' })
    // Its answer does not wait for the sibling, whose transaction lies idle for longer than the grace.
    expect((await ask('{ slow(id: 3) must(id: 6) }')).data).toBeNull()
    await child.printed('slow is done')

    expect(await ids()).toEqual([1, 3])
    expect((await child.kill()).reports).toMatchObject([
      {
        message: 'declined 2',
        context: { operation: 'Buy', field: 'order' },
        cleanup: ['a transaction on a PostgreSQL client'],
      },
      { message: 'declined 4' },
      { message: 'declined 6', context: { operation: 'query', field: 'must' } },
    ])
  })
})
