/** An error as a client may see it: an RFC 9457 problem, with the reference id. All of it is unescaped text. */
export interface Problem {
  readonly type: string
  readonly title: string
  readonly status: number
  readonly detail: string
  readonly id: string
}

/** `node:http` is slow to load, and a program that has a status to name has loaded it already. */
export function titleOf(status: number): string {
  return process.getBuiltinModule('node:http').STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
}
