import { Application } from '@athenaeum/core-app'
import { trackDatabase } from '@athenaeum/handlers-common/sqlite'

export const app = new Application({ basePath: import.meta.dirname })

// Boot first: legacy code reads process.env as it loads, and .env must be in it by then.
await app.run()

const { default: shop } = await import('./legacy/db.cjs')
export const db = trackDatabase(shop.db)
