import { AthenaeumError } from '@athenaeum/exceptions/integration'

/** One build of one package. Further copies of the same build reuse its code, and are not listed. */
interface Copy {
  readonly name: string
  readonly build: string
  readonly path: string
}

interface Loaded {
  readonly copies: readonly Copy[]
  /** Called before a new build runs. */
  admit?: (copy: Copy) => void
}

/** The list that each built file enters itself in: see scripts/build/one-copy.js. */
function loaded(): Loaded {
  const realms = Reflect.get(process, Symbol.for('athenaeum.copies')) as WeakMap<object, Loaded>
  return realms.get(globalThis) as Loaded
}

function check(copy: Copy): void {
  const first = loaded().copies.find(({ name }) => name === copy.name)
  if (!first || first === copy) return
  const message =
    `Two different copies of ${copy.name} are loaded: ${first.build} in ${first.path}, and ${copy.build} in ${copy.path}. ` +
    'They would not share scopes, so nothing would be rolled back. Install one version, and rebuild any bundle with it.'
  throw new AthenaeumError('ERR_TWO_COPIES', message)
}

/** Throws if two builds of a package are loaded. Until the undo is called, a second build throws as it loads. */
export function refuseOtherCopies(): () => void {
  const list = loaded()
  for (const copy of list.copies) check(copy)
  const previous = list.admit
  list.admit = check
  return () => {
    list.admit = previous
  }
}
