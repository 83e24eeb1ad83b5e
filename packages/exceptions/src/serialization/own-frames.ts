import { basename, join } from 'node:path'

const PACKAGES = 'auto|core-app|exceptions|handlers-common|http|logging'
/** The frames of Node.js through which we call the program. They stand just above one of ours. */
const GO_BETWEEN = String.raw`\n {4}at (?:AsyncLocalStorage\.run|AsyncResource\.runInAsyncScope|new Promise) \((?:node:|<).*`

let ownFrames: RegExp | undefined

/** The folder of our packages, when they are linked from a checkout. In a bundle there is none. */
function checkout(): string | undefined {
  const folder = __filename.slice(0, Math.max(0, __filename.lastIndexOf(join('exceptions', 'dist'))))
  return basename(folder) === 'packages' ? folder.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : undefined
}

/** Frames are known as ours by their file alone, which under a source map is in `src`. In a bundle that is the program's file too, so all of them stay. */
export function withoutOwnFrames(frames: string): string {
  if (!ownFrames) {
    const folders = [String.raw`[\\/]@athenaeum[\\/]`, checkout()].filter(Boolean).join('|')
    ownFrames = new RegExp(
      String.raw`(?:${GO_BETWEEN})?\n {4}at .*(?:${folders})(?:${PACKAGES})[\\/](?:dist|src)[\\/].*`,
      'g',
    )
  }
  return frames.replace(ownFrames, '')
}
