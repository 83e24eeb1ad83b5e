import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    unstubEnvs: true,
    // Most tests wait on a child process, which leaves the cores free for another file.
    maxWorkers: 4,
    // The built files load as they do for users, and once, so that all packages share one store of scopes.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
