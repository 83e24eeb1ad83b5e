/** Milliseconds on a clock that never jumps. The first `performance.now()` would load `node:perf_hooks`, perhaps mid-failure. */
export function now(): number {
  return process.uptime() * 1000
}
