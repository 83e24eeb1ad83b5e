import { execFileSync } from 'node:child_process'

/** Writes a self-signed `key` and `cert` into the folder, and returns the folder. */
export function certificate(cwd) {
  const line =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test -keyout key -out cert'
  execFileSync('openssl', line.split(' '), { cwd, stdio: 'ignore' })
  return cwd
}
