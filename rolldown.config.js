// Run from a package's folder. Each entry of its exports map becomes one file, because Node.js
// pays for every module that it loads and these packages load at each start of a program.
import { readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => (path === '.' ? 'index' : path.slice(2)))

// Importing a built-in module evaluates all its lazy exports, which for node:fs loads every stream class.
const builtins = {
  name: 'builtins',
  renderChunk: (code) =>
    code.replace(
      /^import (\{.*\}) from ("node:.+");$/gm,
      (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${id});`,
    ),
}

export default {
  plugins: [builtins],
  input: Object.fromEntries(entries.map((name) => [name, `./src/${name}.ts`])),
  external: /^[^./]/,
  platform: 'node',
  output: { dir: 'dist', chunkFileNames: 'shared.js', comments: false },
}
