import { currentScope } from '@athenaeum/exceptions'
import { isRecovering } from '@athenaeum/exceptions/integration'
import { isAnswered } from '../cleanup/failures.js'

export const BEGINS: RegExp = /^\s*(?:begin|start\s+transaction)\b/i
export const ENDS: RegExp = /^\s*(?:commit|rollback)(?:\s+work|\s+transaction)?[\s;]*$/i
export const COMMITS: RegExp = /^\s*commit\b/i
export const LISTENS: RegExp = /^\s*listen\b/i
export const READS: RegExp = /^\s*(?:select|show)\b/i
const ROLLS_BACK = /^\s*rollback\b[^;]*(?:;\s*)?$/i

export function isRedundant(sql: unknown): boolean {
  return ROLLS_BACK.test(String(sql)) && (isRecovering() || isAnswered(currentScope()))
}
