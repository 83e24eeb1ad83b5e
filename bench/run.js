// Runs ours and the peers in turn, several rounds each, and prints medians and ratios. See docs/benchmarks.md.
import { cpus } from 'node:os'
import { benchmarks } from './benchmarks.js'

const isQuick = process.argv.includes('--quick')
const wanted = process.argv.slice(2).filter((word) => word !== '--quick')
const unknown = wanted.filter((name) => !Object.hasOwn(benchmarks, name))
if (unknown.length > 0)
  throw new Error(`No benchmark ${unknown.join(', ')}. There are: ${Object.keys(benchmarks).join(', ')}`)

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))

/** Taking turns to go first, in starting as in measuring, keeps the order from favouring either. */
const turns = (count) => (count % 2 === 0 ? [0, 1] : [1, 0])

/** Two processes that run the same code differ by a few per cent for life, so there are several `pairs` of them. */
async function sample({ ours, theirs, launch, rounds, pairs = 1 }) {
  const samples = [[], []]
  for (let pair = 0; pair < pairs; pair++) {
    const server = await launch?.()
    const subjects = []
    for (const side of turns(pair)) subjects[side] = await [ours, theirs][side](server)
    for (let round = 0; round < rounds; round++) {
      for (const side of turns(round)) samples[side].push(await subjects[side].measure())
    }
    for (const subject of subjects) await subject.stop?.()
    await server?.stop()
  }
  return samples
}

console.log(`Node.js ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}\n`)
console.log('| Work | Ours | Beside | Theirs | Ratio | Middle half of rounds |\n|---|---|---|---|---|---|')
for (const [name, { work, beside, unit, ...benchmark }] of Object.entries(benchmarks)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue
  const fewer = benchmark.pairs > 3 ? { pairs: 4 } : { pairs: 1, rounds: Math.min(benchmark.rounds, 31) }
  const samples = await sample({ ...benchmark, ...(isQuick && fewer) })
  const [ours, theirs] = samples.map(median)
  const ratios = samples[0].map((value, round) => value / samples[1][round]).sort((a, b) => a - b)
  const spread = [0.25, 0.75].map((part) => ratios[Math.floor(ratios.length * part)].toFixed(2)).join(' to ')
  const cells = [
    work,
    `${figure(ours)} ${unit}`,
    beside,
    `${figure(theirs)} ${unit}`,
    // Of neighbouring measurements, which met the machine in the same state.
    `${median(ratios).toFixed(2)}x`,
    spread,
  ]
  console.log(`| ${cells.join(' | ')} |`)
}
