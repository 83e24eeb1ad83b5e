/** How an adapter acts on one connection of its library. */
export interface ConnectionControls {
  /** How many statements are running or queued. */
  pending(): number
  /** Sends a ROLLBACK behind what is queued, and ahead of whatever is sent later. */
  rollback(done: (error?: unknown) => void): void
  /** Closes it now, and frees its place in the pool. What is pending should fail with `reason`. */
  close(reason: Error): void
  isClosed(): boolean
  /** True while the running statement ends only if the program reads on, as with a cursor. */
  isStreaming?(): boolean
}

/** What an adapter reports about one connection. */
export interface ConnectionEvents {
  /** Call it before each statement. If it returns an error, answer with that and send nothing. */
  send(sql?: unknown): Error | undefined
  /** True for a refused ROLLBACK that only asks for what has happened already, and may be answered with success. */
  isRedundant(sql: unknown): boolean
  /** Call it when the program releases the connection. If it returns false, do nothing. */
  release(): boolean
  /** What the server says about an open transaction, with each reply. Without it, only BEGIN, COMMIT and ROLLBACK are seen. */
  inTransaction(isOpen: boolean): void
  /** The running statement has failed. Needed only where the error reaches the program by a promise, and not by `inScope`. */
  failed(error: unknown, sql?: unknown): void
  /** The connection broke, and the program does not listen. Fails its holder; false if that is no request or job. */
  dropped(error: Error): boolean
}
