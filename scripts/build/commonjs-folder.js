import { readdirSync, rmSync } from 'node:fs'

/** The sources are ES modules. This tells Node.js and TypeScript that the code and types in `dist` are not. */
export function commonJsFolder() {
  return {
    name: 'commonjs-folder',
    generateBundle() {
      // tsc has written the types there, so only the code of an earlier build is cleared.
      for (const file of readdirSync('dist').filter((name) => /\.m?js$/.test(name))) rmSync(`dist/${file}`)
      this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' })
    },
  }
}
