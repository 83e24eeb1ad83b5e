import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const files = globSync('*/*.test.js', { cwd: import.meta.dirname, exclude: ['release'] })
const LOADS_PACKAGES = /^(?:import .*|\} )from '(?:@athenaeum\/|.*\/(?:memory|drivers|track-pool|kit)\.js')/m
const inProcess = files.filter((file) => LOADS_PACKAGES.test(readFileSync(join(import.meta.dirname, file), 'utf8')))

export default defineConfig({
  test: {
    globalSetup: 'support/global-setup.js',
    testTimeout: 120_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    unstubEnvs: true,
    // Most tests wait on a child process, which leaves the cores free for another file.
    maxWorkers: 4,
    // The built files load as they do for users, and once, so that all packages share one store of scopes.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // The packages keep state for the whole process, so a file that loads them needs one of its own.
    projects: [
      { extends: true, test: { name: 'children', include: files, exclude: inProcess, isolate: false } },
      { extends: true, test: { name: 'in-process', include: inProcess } },
      { extends: true, test: { name: 'release', include: ['release/*.test.js'] } },
    ],
  },
})
