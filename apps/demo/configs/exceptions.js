import { defineConfig } from '@athenaeum/core-app'
import {
  ClosesSessions,
  HttpExceptionHandler,
  LastResortExceptionHandler,
  RemovesFileLock,
  RollsBackTransactions,
} from '@athenaeum/handlers-common'
import { DatabaseExceptions } from '../handlers/database-exceptions.js'
import { NavigationExceptions } from '../handlers/navigation-exceptions.js'
import { ShoppingExceptions } from '../handlers/shopping-exceptions.js'

export default defineConfig({
  handlers: [
    // Cleanup first: these never end the chain.
    RollsBackTransactions,
    ClosesSessions,
    RemovesFileLock,
    // Then the specific ones.
    ShoppingExceptions,
    NavigationExceptions,
    DatabaseExceptions,
    // Then those that take whatever is left.
    HttpExceptionHandler,
    LastResortExceptionHandler,
  ],
})
