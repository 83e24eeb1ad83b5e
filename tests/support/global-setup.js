import { rmSync } from 'node:fs'
import { findProgram, initPostgres } from './launch.js'

/** `initdb` takes several times as long as a server's start, so all servers of a run copy one database. */
export default function setup({ provide }) {
  if (!findProgram('postgres')) return
  const template = initPostgres()
  provide('postgres', template)
  return () => rmSync(template, { recursive: true })
}
