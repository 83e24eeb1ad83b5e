import { createRequire, isBuiltin } from 'node:module'

const require = createRequire(import.meta.url)
const IMPORTED = '\0builtin:'
const REQUIRED = '\0required-builtin:'

/**
 * Gets Node.js's own modules without `require`, which a bundle that is an ES module does not have. Each named import is
 * read once, at load, so that fake timers and mocks installed later don't reach us.
 */
export function builtins() {
  return {
    name: 'builtins',
    resolveId: (id, _importer, { kind }) =>
      isBuiltin(id) ? (kind === 'require-call' ? REQUIRED : IMPORTED) + id : null,
    load(id) {
      if (id.startsWith(REQUIRED)) return `module.exports = process.getBuiltinModule('${id.slice(REQUIRED.length)}')`
      if (!id.startsWith(IMPORTED)) return null
      const builtin = id.slice(IMPORTED.length)
      const take = `const take = (name) => process.getBuiltinModule('${builtin}')[name]`
      const names = Object.keys(require(builtin))
      return [take, ...names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}')`)].join('\n')
    },
  }
}
