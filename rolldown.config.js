// Run from a package's folder. Each entry of its exports map becomes one CommonJS file, which `import`,
// `require`, Jest and bundlers all load.
import { readFileSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { awaitedEntries } from './scripts/build/awaited-entries.js'
import { builtins } from './scripts/build/builtins.js'
import { commonJsFolder } from './scripts/build/commonjs-folder.js'
import { compiledIn, noticesIn } from './scripts/build/compiled-in.js'
import { lazyFiles } from './scripts/build/lazy-files.js'
import { oneCopy } from './scripts/build/one-copy.js'
import { sharedFiles } from './scripts/build/shared-files.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const targets = Object.values(manifest.exports).flatMap((entry) => entry.default ?? [])
const nameOf = (target) => basename(target, extname(target))
const copy = oneCopy(manifest)
// Jest can't load tslog, an ES module, and dotenv's require('fs') fails in a bundle that is one.
const COMPILED_IN = ['dotenv', 'tslog']

export default {
  input: Object.fromEntries(targets.map(nameOf).map((name) => [name, `./src/${name}.ts`])),
  platform: 'node',
  // An entry must not become the home of shared code, and so export more than its source does.
  preserveEntrySignatures: 'strict',
  // A bundle that is an ES module has no such variable.
  transform: { define: { __filename: '__path' } },
  plugins: [
    commonJsFolder(),
    awaitedEntries(targets.filter((target) => target.endsWith('.mjs')).map(nameOf)),
    lazyFiles(),
    builtins(),
    compiledIn(COMPILED_IN),
  ],
  output: {
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    esModule: false,
    strict: false,
    generatedCode: { symbols: false },
    sourcemap: true,
    // One character beyond ASCII makes a whole file slower to decode, and twice as large in memory.
    charset: 'ascii',
    banner: copy.before,
    footer: (chunk) => copy.after(chunk) + noticesIn(chunk, COMPILED_IN),
    // A program may replace the global, as some tests and sandboxes do.
    intro: 'const { process } = globalThis;',
    chunkFileNames: '[name].js',
    codeSplitting: { groups: sharedFiles },
  },
}
