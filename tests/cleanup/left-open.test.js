import { setTimeout } from 'node:timers/promises'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { expect, test, vi } from 'vitest'
import { application } from '../support/memory.js'

test('a transaction is watched from the 5xx on, so that its unused second starts then', async () => {
  const { app } = application()
  await app.run()
  const request = supervisorOf(app).open('request', {})
  const idleTime = vi.fn(() => 0)
  const untrack = request.track({ kind: 'transaction', name: 'a transaction', cleanup() {}, idleTime })
  request.finish('failed')
  await setTimeout(300)
  untrack()
  expect(idleTime).toHaveBeenCalled()
})
