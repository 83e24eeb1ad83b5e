import { expect, test } from 'vitest'
import { startFiles } from './guest.js'

test.each(['http', 'https', 'http2'])(
  'a server of node:%s is found, though nothing else loads that module',
  async (name) => {
    const child = await startFiles({
      'a.mjs': `import { createServer } from 'node:${name}'
      const before = process.listenerCount('SIGTERM')
      const server = createServer().listen(0, '127.0.0.1', () => {
        console.log(before, process.listenerCount('SIGTERM'))
        server.close()
      })`,
    }).done
    expect(child).toMatchObject({ stdout: '0 1\n', stderr: '', code: 0 })
  },
)
