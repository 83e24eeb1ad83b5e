// Run from a package's folder. Each entry of its exports map becomes one file, because Node.js
// pays for every module that it loads and these packages load at each start of a program.
import { readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => (path === '.' ? 'index' : path.slice(2)))

export default {
  input: Object.fromEntries(entries.map((name) => [name, `./src/${name}.ts`])),
  external: /^[^./]/,
  platform: 'node',
  output: { dir: 'dist', chunkFileNames: 'shared.js', comments: false },
}
