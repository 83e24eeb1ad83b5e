import { boot } from './our-app.js'

await boot()
