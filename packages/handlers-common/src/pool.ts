export type { ConnectionControls, ConnectionEvents } from './connections/controls.js'
export { type PoolAdapter, PoolTracker } from './connections/pool-tracker.js'
