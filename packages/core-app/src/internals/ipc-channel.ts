/**
 * A listener makes the channel hold the event loop open, and a finished job would never end. The public `unref()` also
 * cancels the hold of the program's own listeners, so it is only the fall-back. Returns the undo.
 */
export function releaseIpcChannel(): () => void {
  const channel = process.channel as { refCounted?(): void; unrefCounted?(): void; unref(): void } | undefined
  if (channel?.unrefCounted) channel.unrefCounted()
  else if (process.listenerCount('message') === 1) channel?.unref()
  return () => channel?.refCounted?.()
}
