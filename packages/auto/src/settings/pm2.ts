/**
 * In cluster mode pm2 starts a worker with its daemon's folder and environment. The program's own come in one
 * variable, which pm2 unpacks only after a preload has run. Its `pm_cwd` is the folder.
 */
export function pm2Environment(): Record<string, string> {
  try {
    const packed = JSON.parse(process.env.pm2_env ?? '{}') as object
    return Object.fromEntries(Object.entries(packed).map(([name, value]) => [name, String(value)]))
  } catch {
    return {}
  }
}
