/** The words that say what is wrong, alone or in a code such as `invalid_grant`. */
const FAILURES = `bad blank denied disabled empty error exceeded expired failed forbidden illegal incorrect insufficient
  invalid locked malformed mismatch missing not refused rejected required revoked timeout unauthorized unavailable unknown
  unsupported weak wrong`.split(/\s+/)
/** The words that such a reason starts with, behind "token:" or "Bearer". Nobody's secret is one of them. */
const OPENINGS =
  `a access already an at auth authentication authorization can cannot connect connection could credentials
  did does expected fetch format has header in is it jwt length maximum may minimum must needs network no none null of only or out path permission
  please prefix read request scheme should signature socket string that the this timed token tokens too unable undefined
  unexpected user value was write yes`.split(/\s+/)

const ERROR_NAME =
  /^(?:E(?:CONN|NO|TIMED|ACCES|PERM|PIPE|HOST|NET|AI_|RR?_)[A-Z_]*|(?:[A-Z][A-Za-z]*)?(?:Error|Exception))$/
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,15}(?:['-][a-z]{1,15})?|[A-Z]{2,5})$/
const STATUS = /^[45]\d\d$/
/** After one of these comes the credential, however ordinary the word is. */
const SCHEME = /^(?:basic|bearer|bot|digest|token)$/i

const withoutPunctuation = (word: string): string => word.replace(/[.,;:!?)\]}"']{1,4}$/, '')

/** Whether a word is a reason by itself, such as `expired`, `invalid_grant` or `ECONNREFUSED`. */
export function isReasonWord(text: string): boolean {
  if (text.length > 64) return false
  const word = withoutPunctuation(text)
  if (ERROR_NAME.test(word)) return true
  const lowered = word.toLowerCase()
  const parts = /^(?:[a-z_]+|[A-Z_]+)$/.test(word) ? lowered.split('_') : [lowered]
  return OPENINGS.includes(lowered) || parts.some((part) => FAILURES.includes(part))
}

/**
 * Whether the text behind "token:" is a reason and not a value. Where `mayBeProse`, any sentence is.
 * Elsewhere an unknown word may be somebody's password, and the benefit of the doubt goes to the secret.
 */
export function isReason(text: string, mayBeProse: boolean): boolean {
  const [first = '', second = ''] = (text.split('\n', 1)[0] ?? '').split(' ', 2)
  if (SCHEME.test(first) && second !== '') return isReasonWord(second)
  if (isReasonWord(first)) return true
  if (!mayBeProse) return false
  const word = withoutPunctuation(first)
  if (STATUS.test(word)) return true
  const goesOn = second !== '' || word.endsWith('ed')
  return goesOn && PLAIN_WORD.test(word)
}
