import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { serializeError } from '@athenaeum/exceptions'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { scratch } from '../support/scratch.js'

const files = {
  'main.mjs': `import { Application } from '@athenaeum/core-app'
import { pay } from './packages/http/dist/pay.mjs'
const app = new Application({ config: { exceptions: { enabled: true, handlers: [() => true] } } })
await app.run()
await app.isolate(function checkout() { pay() })`,
  // The program's own folders may be named as ours are.
  'packages/http/dist/pay.mjs': `export function pay() { throw new Error('Declined') }`,
}

async function framesOf(cwd, main = 'main.mjs') {
  const { reports } = await new Child(node, [main], { cwd }).done
  return reports[0].err.stack.split('\n').slice(1)
}

function expectOnlyTheProgram(frames) {
  expect(frames.slice(0, 2)).toEqual([expect.stringContaining('at pay '), expect.stringContaining('checkout')])
  expect(frames.filter((frame) => !/pay\.mjs|main\.mjs|\(node:internal\/(modules|process)/.test(frame))).toEqual([])
}

test("a record has the program's frames and none of ours, when the packages are linked", async () => {
  expectOnlyTheProgram(await framesOf(scratch(files)))
})

test('and when they are installed', async () => {
  const cwd = scratch(files)
  for (const name of ['core-app', 'exceptions']) {
    for (const part of ['package.json', 'dist']) {
      const source = join(import.meta.dirname, '../../packages', name, part)
      cpSync(source, join(cwd, 'node_modules/@athenaeum', name, part), { recursive: true })
    }
  }
  expectOnlyTheProgram(await framesOf(cwd))
})

test("in a bundle, where our file is the program's, its frames stay", async () => {
  const cwd = scratch(files)
  const banner = { js: "import { createRequire as c } from 'node:module'; const require = c(import.meta.url)" }
  const outfile = join(cwd, 'dist/bundle.mjs')
  buildSync({ entryPoints: [join(cwd, 'main.mjs')], outfile, bundle: true, platform: 'node', format: 'esm', banner })
  expect((await framesOf(cwd, outfile)).slice(0, 2).join()).toMatch(/at pay .*checkout/)
})

test('a secret in the frames goes each time, and the error keeps its own stack', () => {
  const stack =
    'Error: x\n    at load (https://ada:hunter@cdn/x.js:1:1)\n    at run (/a/node_modules/@athenaeum/http/dist/index.js:1:1)'
  const error = Object.assign(new Error('x'), { stack })
  const clean = 'Error: x\n    at load (https://ada:[redacted]@cdn/x.js:1:1)'
  expect([serializeError(error).stack, serializeError(error).stack, error.stack]).toEqual([clean, clean, stack])
})
