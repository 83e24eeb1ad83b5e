const GETTER = /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{[^{}]*\{\s*return ([\w$]+);\s*\}\s*\}\);$/gm

/**
 * The bundler exports through getters, and makes each class a variable, in case they are assigned again. V8 then
 * has to look each one up at each call, where it would have inlined a constant.
 */
export function constantBindings() {
  return {
    name: 'constant-bindings',
    transform(code, id) {
      if (id.endsWith('.ts') && /^export (?:let|var) /m.test(code))
        this.error(`${id} exports a variable, and importers would not see it change`)
    },
    renderChunk: (code) => code.replace(GETTER, 'exports.$1 = $2;').replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
  }
}
