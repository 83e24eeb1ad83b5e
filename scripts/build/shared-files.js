import { basename } from 'node:path'

/** The entries that every program loads. Any other is an adapter, or a feature that is off by default. */
const MAIN_ENTRY = /[\\/]src[\\/](?:index|guest|integration|internal)\.ts$/

function isInEveryProgram(id, graph) {
  const users = new Set([id])
  for (const user of users) for (const importer of graph.getModuleInfo(user).importers) users.add(importer)
  return [...users].some((user) => MAIN_ENTRY.test(user))
}

/** Node.js pays for each file and each byte. So what entries share goes in one file, and what only adapters share in another. */
export const sharedFiles = [
  { name: 'shared', isFor: isInEveryProgram },
  { name: 'adapters', isFor: (id, graph) => !isInEveryProgram(id, graph) },
].map(({ name, isFor }) => ({
  name: (id, graph) => (isFor(id, graph) ? name : null),
  debugName: name,
  minShareCount: 2,
  // That entry of auto's loads another package, which a worker thread must be spared.
  test: (id) => basename(id) !== 'library.ts',
}))
