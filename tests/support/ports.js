import { randomInt } from 'node:crypto'
import dgram from 'node:dgram'
import { once } from 'node:events'
import net from 'node:net'

/** Below the range from which systems pick a port for `listen(0)` and for a client, which starts at 32768. */
const [FIRST, END] = [20_000, 32_000]

/** Resolves false if the port is taken. */
async function binds(socket) {
  try {
    await once(socket, 'listening')
    return true
  } catch (error) {
    if (error.code === 'EADDRINUSE') return false
    throw error
  }
}

/**
 * Claims a TCP port on which nothing listens. The claim is the UDP port of the same number: other test processes
 * can't have it too, and it ends with this process.
 */
export async function claimPort(port) {
  const claim = dgram.createSocket('udp4').unref().bind(port, '127.0.0.1')
  const probe = net.createServer()
  const isFree = (await binds(claim)) && (await binds(probe.listen(port, '127.0.0.1')))
  if (isFree) await once(probe.close(), 'close')
  else claim.close()
  return isFree
}

/** For a program that must be told its port, or a port that must stay closed. No other test can take it meanwhile. */
export async function freePort() {
  for (;;) {
    const port = randomInt(FIRST, END)
    if (await claimPort(port)) return port
  }
}
