import { Scope } from '@athenaeum/exceptions'

/** For what belongs to no request or job. It has ended, so no failure ever acts on it. */
export const nobody: Scope = new Scope()
nobody.end()
