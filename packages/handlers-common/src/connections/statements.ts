import { currentScope } from '@athenaeum/exceptions'
import { isRecovering } from '@athenaeum/exceptions/integration'
import { isAnswered } from '../cleanup/failures.js'

const BEGINS = /^\s*(?:begin|start\s+transaction)\b/i
const ENDS = /^\s*(?:commit|rollback)(?:\s+work|\s+transaction)?[\s;]*$/i
export const COMMITS: RegExp = /^\s*commit\b/i
export const LISTENS: RegExp = /^\s*listen\b/i
export const READS: RegExp = /^\s*(?:select|show)\b/i
const ROLLS_BACK = /^\s*rollback\b[^;]*(?:;\s*)?$/i

// Nearly every transaction is spelt this way, and a comparison is far cheaper than a match.
export const begins = (sql: string): boolean => sql === 'BEGIN' || BEGINS.test(sql)
export const ends = (sql: string): boolean => sql === 'COMMIT' || ENDS.test(sql)
export const standsAlone = (sql: string): boolean => sql === 'BEGIN' || !/;\s*\S/.test(sql)

export function isRedundant(sql: unknown): boolean {
  return ROLLS_BACK.test(String(sql)) && (isRecovering() || isAnswered(currentScope()))
}
