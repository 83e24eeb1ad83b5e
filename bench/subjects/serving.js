export function findOrder() {
  throw new Error('No such order')
}

/** `flush` makes a logger that buffers pay for its writes in the round that caused them. */
export function announce(server, flush = (done) => done()) {
  process.on('message', async () => {
    await new Promise(flush)
    const { user, system } = process.cpuUsage()
    process.send(user + system)
  })
  process.send(server.address().port)
}
