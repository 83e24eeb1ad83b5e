import { Child, node, start } from '../support/child.js'
import { scratch } from '../support/scratch.js'

export const AUTO = ['--import', '@athenaeum/auto']
export const ON = { EXCEPTION_HANDLING_ENABLED: 'true' }

/** Like `start`, under `@athenaeum/auto`. `config` is the content of `athenaeum.config.cjs`, as an object or as code. */
export function startGuest(program, { config, files, flags = [], env, ...options } = {}) {
  const code = typeof config === 'string' ? config : JSON.stringify(config)
  return start(program, {
    ...options,
    files: { ...files, ...(config && { 'athenaeum.config.cjs': `module.exports = ${code}` }) },
    flags: [...AUTO, ...flags],
    env: { ...ON, ...env },
  })
}

export const runGuest = (program, options) => startGuest(program, options).done

/** Starts the first of `files`, which get nothing of ours but `flags`. With `flags: []` they run without us. */
export function startFiles(files, { flags = AUTO, args = [], env, ...options } = {}) {
  const line = [...flags, Object.keys(files)[0], ...args]
  return new Child(node, line, { cwd: scratch(files), env: { ...ON, ...env }, ...options })
}
