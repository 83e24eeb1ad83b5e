import type { Holding, Usage, WorkScope } from '@athenaeum/exceptions/internal'

export function transactionSince({ resource }: Holding): number | undefined {
  return resource.usage?.().transactionSince
}

export const nameOfTransaction = ({ resource }: Holding): string => transactionOn(resource.name)

function transactionOn(name: string): string {
  return name.includes('transaction') ? name : `a transaction on ${name}`
}

/** What a record's `cleanup` calls a resource. */
export function nameOfUndone(name: string, usage: Usage | undefined): string {
  return usage?.transactionSince === undefined ? name : transactionOn(name)
}

function isToBeUndone({ resource }: Holding, isDealtWith: boolean): boolean {
  const usage = resource.usage?.()
  if (!usage) return true
  if (usage.transactionSince !== undefined) return !(isDealtWith && (usage.isImplicit || usage.isJoined))
  return !isDealtWith && usage.state === 'held' && !usage.isShared
}

/** What a failure is about to undo, for its record. A later error of the same work undoes nothing more. */
export function cleanupOf({ holdings, failed, isGivenUp }: WorkScope, isDealtWith: boolean): string[] {
  const due = failed ? [] : holdings.filter((holding) => isToBeUndone(holding, isDealtWith))
  // After a 5xx with no error, only a transaction that is left open shows that the work has not cleaned up.
  if (isGivenUp && !due.some(({ resource }) => resource.kind === 'transaction')) return []
  const names = due.map(({ resource }) => nameOfUndone(resource.name, resource.usage?.()))
  return [...new Set(names)]
}

/** Whether the record of a failure has said that this is to be undone, so that doing it needs no second record. */
export function wasAnnounced({ reported = [], failingSince = 0 }: WorkScope, undone: string, usage: Usage): boolean {
  if ((usage.transactionSince ?? usage.borrowedAt) > failingSince) return false
  return reported.some(({ cleanup, printed, recorded }) => (printed || recorded) && cleanup?.includes(undone))
}
