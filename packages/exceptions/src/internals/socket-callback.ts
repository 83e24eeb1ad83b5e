import { executionAsyncResource } from 'node:async_hooks'

/**
 * Whether Node.js is calling us for data on a socket, which shows in the handle's `readStart`. Without that mark, the
 * socket's record of who has sent on it decides alone.
 */
export function isSocketCallback(): boolean {
  return 'readStart' in executionAsyncResource()
}
