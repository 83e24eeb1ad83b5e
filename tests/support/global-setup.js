import { rmSync } from 'node:fs'
import { installPostgres } from './launch.js'

/** `initdb` takes several times as long as a server's start, so all servers of a run copy one database. */
export default function setup({ provide }) {
  const postgres = installPostgres()
  provide('postgres', postgres)
  return () => rmSync(postgres, { recursive: true })
}
