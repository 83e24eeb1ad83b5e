import { defineConfig, env } from '@athenaeum/core-app'

export default defineConfig({ timeout: env('SHUTDOWN_TIMEOUT', 8000) })
