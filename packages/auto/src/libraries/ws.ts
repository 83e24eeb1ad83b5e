import type { Library } from '../library.js'

interface Server {
  handleUpgrade: (this: Server, ...args: unknown[]) => unknown
  completeUpgrade: unknown
}

export const ws: Library = {
  name: 'ws',
  package: 'ws',
  versions: ['7.0.0', '9'],
  cover({ app, load, wrap }) {
    const { attachWs } = require('@athenaeum/http/ws') as typeof import('@athenaeum/http/ws')
    const { prototype } = load<{ Server: { prototype: Server } }>().Server
    if (typeof prototype.completeUpgrade !== 'function') throw new Error('it has no method completeUpgrade')
    wrap(
      prototype,
      'handleUpgrade',
      (original) =>
        function handleUpgrade(...args) {
          return original.apply(attachWs(app(), this), args)
        },
    )
  },
}
