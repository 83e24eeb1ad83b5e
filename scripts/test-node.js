// Runs the tests that start child processes, with those children on another Node.js.
import { spawnSync } from 'node:child_process'
import { nodeBinary } from './node-binary.js'

const files = ['shutdown/', 'config', 'requests', 'drain', 'frameworks', 'postgres', 'locks', 'terminal', 'demo/']
const env = { ...process.env, TEST_NODE: nodeBinary(process.argv[2]) }
const { status } = spawnSync('pnpm', ['--filter', 'tests', 'run', 'test', ...files], { env, stdio: 'inherit' })
process.exitCode = status ?? 1
