import { env } from '@athenaeum/core-app'
import { expressErrors } from '@athenaeum/http/express'
import { app, db } from './bootstrap.js'

app.terminating(function closeDatabase() {
  db.close()
})

// No terminate() here: the application ends by itself, on a signal or a fatal error.
await app.run(async () => {
  const { default: storefront } = await import('./legacy/storefront.cjs')
  storefront.use(expressErrors(storefront))
  const server = storefront.listen(env('PORT', 3000), '127.0.0.1', () => {
    console.log(`The shop is open at http://127.0.0.1:${server.address().port}`)
  })
})
