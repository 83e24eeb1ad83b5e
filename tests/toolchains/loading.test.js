import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { entries, loadable } from '../support/manual.js'
import { project, tool } from './project.js'

test('import and require give the same objects, by name', async () => {
  const cwd = project({
    'main.cjs': `(async () => {
      for (const specifier of ${JSON.stringify(loadable)}) {
        const [imported, required] = [await import(specifier), Object.entries(require(specifier))]
        console.log(specifier, required.length > 0 && required.every(([name, value]) => imported[name] === value))
      }
    })()`,
  })
  expect((await new Child(node, ['main.cjs'], { cwd }).done).lines).toEqual(loadable.map((name) => `${name} true`))
})

const SUITE = {
  'configs/exceptions.js': `module.exports = {
    enabled: true,
    handlers: [require('@athenaeum/handlers-common').RollsBackTransactions, () => true],
  }`,
  'shop.test.js': `
    test.each(${JSON.stringify(loadable)})('%s loads into the sandbox', (specifier) => {
      for (const value of Object.values(require(specifier))) expect(value).toBeInstanceOf(Object)
    })
    test('auto loads', () => void require('@athenaeum/auto'))
    test('an application boots from its configs, and rolls a job back', async () => {
      const app = new (require('@athenaeum/core-app').Application)()
      const rollback = jest.fn()
      await app.isolate(() => {
        require('@athenaeum/handlers-common').trackTransaction({ rollback })
        throw new Error('boom')
      })
      await app.destroy()
      expect(rollback).toHaveBeenCalledTimes(1)
    })`,
}

test.each([
  ['by itself', []],
  ['under auto', ['--import', '@athenaeum/auto']],
])('Jest, with no config, runs a CommonJS suite %s', async (_, flags) => {
  const env = flags.length > 0 ? { EXCEPTION_HANDLING_ENABLED: 'true' } : {}
  const args = [...flags, tool('jest/bin/jest.js'), '--runInBand', '--json', '--cacheDirectory=cache']
  const { stdout, stderr, code } = await new Child(node, args, { cwd: project(SUITE), env }).done
  expect([code, JSON.parse(stdout).numPassedTests], stderr).toEqual([0, loadable.length + 2])
})

test('a CommonJS TypeScript project type-checks on node16 resolution, and so does an ES module', async () => {
  const source = `${entries.map(({ specifier }, index) => (loadable.includes(specifier) ? `export * as m${index} from '${specifier}'` : '')).join('\n')}
    import { Application } from '@athenaeum/core-app'
    import { createLogger } from '@athenaeum/logging'
    import type { Logger } from '@athenaeum/exceptions'
    export const app: Application = new Application()
    export const log: Logger = createLogger({ tslog: { name: 'shop' } })
    export const wrong: number = createLogger()`
  const cwd = project({
    'main.ts': source,
    'main.mts': `import '@athenaeum/core-app/register'\nimport '@athenaeum/auto'\n${source}`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'node16', target: 'es2020', strict: true, types: ['node'], noEmit: true },
    }),
  })
  const { lines } = await new Child(tool('.bin/tsc'), [], { cwd }).done
  // The one wrong line shows that the types are real.
  expect(lines).toEqual(['mts', 'ts'].map((type) => expect.stringMatching(`^main.${type}.*'Log' is not assignable`)))
})
