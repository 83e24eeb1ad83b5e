import { isBuiltin } from 'node:module'

const get = (id) => `process.getBuiltinModule('${id}')`

function destructure(_, list, id) {
  const names = list.split(',').filter((name) => !name.trim().startsWith('type '))
  return `const {${names.join(',').replaceAll(' as ', ': ')}} = ${get(id)};`
}

/** Gets Node.js's own modules without `require`, which a bundle that is an ES module does not have. */
export function builtins() {
  return {
    name: 'builtins',
    // Named imports are read once, at load, so that fake timers and mocks installed later don't reach us.
    transform: (code) => code.replace(/^import \{([^{}]*)\} from ['"](node:[\w/]+)['"];?$/gm, destructure),
    renderChunk: (code) =>
      code.replace(/(?<![\w.$])require\("([^"]+)"\)/g, (call, id) => (isBuiltin(id) ? get(id) : call)),
  }
}
