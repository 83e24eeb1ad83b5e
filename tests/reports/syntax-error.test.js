import { expect, test } from 'vitest'
import { Child, node, run } from '../support/child.js'
import { scratch } from '../support/scratch.js'

const files = {
  '.env': 'EXCEPTION_HANDLING_ENABLED=true',
  'program.mjs': "import './lib/tax.mjs'",
  'lib/tax.mjs': 'export const rate = 19\n\nexport const tax = rate * ;\n',
}
const PLACE = /^file:.*\/lib\/tax\.mjs:3\nexport const tax = rate \* ;\n +\^\n/m

test('under /register, the record names the place as Node.js does without us', async () => {
  const cwd = scratch(files)
  const plain = await new Child(node, ['program.mjs'], { cwd }).done
  const ours = await new Child(node, ['--import', '@athenaeum/core-app/register', 'program.mjs'], { cwd }).done
  expect(ours.reports).toHaveLength(1)
  expect(ours.reports[0].err.stack).toContain(PLACE.exec(plain.stderr)[0])
  expect(ours.code).toBe(plain.code)
})

test('so does that of a run, of an error reported again, and of a cause', async () => {
  const { reports } = await run(
    async ({ boot, load, require }) => {
      const app = await boot({ handlers: [() => true] })
      const url = (name) => require('node:url').pathToFileURL(name).href
      await app.run(() => load(url('program.mjs')))
      await app.isolate(() => load(url('program.mjs')))
      app.report(await load(`${url('lib/tax.mjs')}?again`).catch((cause) => new Error('No plugin', { cause })))
    },
    { files },
  )
  expect(reports[0].err.stack).toMatch(PLACE)
  expect(reports[1].err.stack).toBe(reports[0].err.stack)
  expect(reports[2].err.cause.stack).toMatch(/^file:.*tax\.mjs\?again:3\n/)
})

test('a config file with a typo is named too', async () => {
  const { reports } = await run(({ boot }) => boot(), { files: { 'configs/app.mjs': '\nexport default {,}' } })
  expect(JSON.stringify(reports[0].err)).toContain('app.mjs:2')
})

test('other syntax errors keep their stack', async () => {
  const { reports } = await run(async ({ boot }) => {
    const app = await boot({ handlers: [() => true] })
    await app.isolate(() => JSON.parse('{'))
    const stack = 'SyntaxError: copied\n    at compile (node:internal/modules/esm/utils:1:1)'
    app.report(Object.assign(new SyntaxError('copied'), { stack }))
  })
  expect(reports.map(({ err }) => err.stack.slice(0, 12))).toEqual(['SyntaxError:', 'SyntaxError:'])
})
