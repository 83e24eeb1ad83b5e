import { defineConfig } from '@athenaeum/core-app'
import { HttpServiceProvider } from '@athenaeum/http'
import { LogServiceProvider } from '@athenaeum/logging'

export default defineConfig({ providers: [LogServiceProvider, HttpServiceProvider] })
