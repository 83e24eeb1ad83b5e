import type { Library } from '../library.js'

type Method = (this: Server, argument: unknown) => unknown

interface Server {
  bind: Method
  onconnection: Method
}

type Class = { prototype: Server }

export const socketIo: Library = {
  name: 'socket.io',
  package: 'socket.io',
  versions: ['2.5.0', '5'],
  cover({ app, load, wrap }) {
    const { attachSocketIo } = require('@athenaeum/http/socket.io') as typeof import('@athenaeum/http/socket.io')
    // Version 2 exports the class itself.
    const main = load<Class & { Server?: Class }>()
    // At each connection too, since the program may have booted an application of its own since.
    for (const name of ['bind', 'onconnection'] as const) {
      wrap(
        (main.Server ?? main).prototype,
        name,
        (original) =>
          function (this: Server, argument) {
            original.call(this, argument)
            return attachSocketIo(app(), this)
          },
      )
    }
  },
}
