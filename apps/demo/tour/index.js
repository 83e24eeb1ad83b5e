// Runs the shop's real programs, prints what it observes, and exits with 1 if any of it is wrong.
import { stops } from './stops.js'

for (const stop of stops) {
  const { title, expected } = stop
  const observed = await stop.visit()
  const keys = Object.keys(expected)
  const isRight = keys.every((key) => observed[key] === expected[key])
  const describe = (key) =>
    `${key}: ${observed[key]}${observed[key] === expected[key] ? '' : ` (expected ${expected[key]})`}`
  console.log(`${isRight ? 'ok   ' : 'WRONG'} ${title}\n      ${keys.map(describe).join(' | ')}`)
  if (!isRight) process.exitCode = 1
}
