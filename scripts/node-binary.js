import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

// 20.19.0 is the oldest that the packages promise to run on.
const VERSIONS = { 20: '20.19.0', 22: '22.24.0', 24: '24.23.0', 26: '26.11.1' }

/**
 * The path of a Node.js of the given major version, which is installed first if need be. Each is over
 * 100 MB and would take over the `node` bin, so they stay out of the workspace's own install.
 * They come from npm, since neither Debian nor conda-forge has the oldest version that we promise.
 */
export function nodeBinary(major) {
  const version = VERSIONS[major]
  if (!version) throw new Error(`Expected one of ${Object.keys(VERSIONS).join(', ')}, but got ${major}`)
  const platform = `${process.platform}-${process.arch}`
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`
  const prefix = join(import.meta.dirname, '..', 'node_modules', '.cache', `node-${version}`)
  const binary = join(prefix, 'node_modules', name, 'bin', 'node')
  if (!existsSync(binary)) execFileSync('npm', ['install', '--prefix', prefix, '--no-bin-links', `${name}@${version}`])
  return binary
}
