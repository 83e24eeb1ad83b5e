// Runs the tests that start child processes, with those children on another Node.js.
import { spawnSync } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import { nodeBinary } from './node-binary.js'

const STARTS_CHILDREN = /\/(?:child|guest|ways|project|shop)\.js'|\bstartServer\b/
// The manual's examples use the newest Node.js, and the release tests choose their own.
const files = globSync('*/*.test.js', { cwd: 'tests' }).filter(
  (file) => !/^(?:docs|release)\b/.test(file) && STARTS_CHILDREN.test(readFileSync(`tests/${file}`, 'utf8')),
)
const env = { ...process.env, TEST_NODE: nodeBinary(process.argv[2]) }
const { status } = spawnSync('pnpm', ['--filter', 'tests', 'run', 'test', ...files], { env, stdio: 'inherit' })
process.exitCode = status ?? 1
