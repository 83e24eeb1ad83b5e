import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Source, Drain as SourceDrain } from '@athenaeum/exceptions/integration'
import { haltAllBut, type WorkScope } from '@athenaeum/exceptions/internal'
import { takeQueuedConnections } from '../cluster/worker.js'
import { fullTurn } from '../lifecycle/timing.js'
import type { Parts } from '../supervision/parts.js'
import { nameOfTransaction, transactionSince } from '../supervision/to-be-undone.js'
import { type Item, PendingWork } from './pending-work.js'
import type { Steps } from './steps.js'
import { OpenTransactions } from './transactions.js'

const POLL = 5

/** Stops the sources of work, and waits for what is under way. */
export class Drain {
  readonly pending: PendingWork
  readonly #parts: Parts
  readonly #steps: Steps
  readonly #transactions: OpenTransactions
  /** The sources that are still draining. */
  readonly #sources = new Map<Source, Promise<void>>()
  #deadline: NodeJS.Timeout | undefined

  constructor(parts: Parts, steps: Steps) {
    this.#parts = parts
    this.#steps = steps
    this.#transactions = new OpenTransactions(parts)
    this.pending = new PendingWork(parts.supervisor)
  }

  /** Never rejects. */
  async run(): Promise<void> {
    const { lifecycle, handling, supervisor } = this.#parts
    const { delay, drainTimeout } = handling.settings.shutdown
    const awaitsTransactions = lifecycle.state.reason === 'signal' && supervisor.hasSourceToDrain
    if (awaitsTransactions) this.#transactions.noteOpen()
    // A signal or an unhandled rejection is announced a moment late, and must be known before anything commits.
    if (lifecycle.state.reason === 'finished') await fullTurn()
    if (lifecycle.state.reason === 'signal' && !lifecycle.state.outputClosed && delay > 0) await sleep(delay)
    if (lifecycle.state.reason === 'signal') await takeQueuedConnections()
    if (awaitsTransactions) this.#transactions.noteOpen()
    if (supervisor.hasHadWork && !this.isSilent) this.pending.watch()
    const timedOut = new Promise<true>((resolve) => {
      this.#deadline = setTimeout(resolve, Math.max(1, drainTimeout), true)
    })
    const stopWatching = supervisor.watchSources((source) => this.#drainSource(source, drainTimeout))
    const isLate = await Promise.race([this.#finish(), timedOut])
    if (isLate) this.#reportCut(drainTimeout)
    clearTimeout(this.#deadline)
    stopWatching()
    this.pending.stop()
    if (!isLate && awaitsTransactions) await this.#transactions.letAcknowledge()
    lifecycle.tell({ type: 'drained' })
    if (handling.defersSignals && lifecycle.isExiting) this.#haltTheRest(isLate)
  }

  /** The event loop has run empty, and a guest waits for nothing that the program has not asked it to. */
  get isSilent(): boolean {
    return this.#parts.handling.defersSignals && this.#parts.lifecycle.state.exit === 'natural'
  }

  /** What the exit is about to cut must neither commit nor be told, whatever the later steps do to its pool. */
  #haltTheRest(isLate: boolean): void {
    const { handling, lifecycle, supervisor } = this.#parts
    const left = supervisor
      .holdings()
      .filter((one) => supervisor.leavesToExit(one) && transactionSince(one) !== undefined)
    if (!isLate && left.length === 0) return
    haltAllBut((scope) => scope.isOpenUnit || scope.failure === 'fatal')
    const cut = [...new Set(left.map(nameOfTransaction))]
    const isNamed = isLate || lifecycle.state.reason === 'error'
    if (!isNamed) handling.warn({ cut }, `The exit cuts off ${cut.join(', ')}, which the database then rolls back.`)
  }

  /** What an end at this moment would cut off, besides the open scopes. */
  unfinished(counts: (item: Item) => boolean = () => true): string[] {
    const things = [...this.#sources.keys(), ...this.pending.list().filter(counts)]
    return [...new Set([...things.flatMap(({ name }) => name ?? []), ...this.#transactions.names])]
  }

  #drainSource(source: Source, timeLimit: number): void {
    if (!source.drain || this.#sources.has(source)) return
    if (this.isSilent && !this.#steps.draining.has(source)) return
    const drain: SourceDrain = {
      timeLimit,
      idle: () => this.#idle(false),
      dismiss: (unit) => this.#dismiss(unit as WorkScope),
    }
    const attempt = async (): Promise<unknown> => source.drain?.(drain)
    const drained = attempt().catch((error: unknown) =>
      this.#steps.fail(`The drain of ${source.name ?? 'a source'}`, error),
    )
    this.#sources.set(
      source,
      drained.then(() => void this.#sources.delete(source)),
    )
  }

  #dismiss(unit: WorkScope): void {
    const isInTransaction = unit.holdings.some(
      (one) => one.resource.kind === 'transaction' && (!one.resource.usage || transactionSince(one) !== undefined),
    )
    if (!isInTransaction && !unit.failed) void this.#parts.supervisor.recovery.cutOff(unit)
  }

  async #finish(): Promise<false> {
    do {
      await Promise.all(this.#sources.values())
      await this.#transactions.ended()
      await this.#idle(true)
    } while (this.#sources.size > 0 && !this.#parts.lifecycle.isDrained)
    return false
  }

  /** The process's own work counts only `atLast`, since it may be waiting for a source to close. */
  async #idle(atLast: boolean): Promise<void> {
    const { lifecycle, supervisor } = this.#parts
    const isAwaited = (scope: WorkScope): boolean => {
      if (scope.kind === 'request') return true
      if (lifecycle.state.outputClosed || this.isSilent) return false
      return scope.kind === 'job' || (atLast && (lifecycle.state.reason === 'signal' || scope.failed))
    }
    const pending = (): Item[] => this.pending.list().filter(({ kind }) => atLast || kind === 'left')
    do {
      await supervisor.openScopes.none(isAwaited)
      for (let items = pending(); items.length > 0; items = pending()) {
        await this.#pause(items.every(({ kind }) => kind === 'promise'))
      }
      // One piece of work may lead to the next by way of an immediate, and a signal may be waiting to be seen.
      await fullTurn()
    } while (supervisor.openScopes.some(isAwaited) || pending().length > 0)
  }

  /** A promise may never settle. When the event loop runs empty, the program would have ended by itself. */
  async #pause(onlyForPromises: boolean): Promise<void> {
    if (!onlyForPromises) return sleep(POLL)
    await new Promise<void>((resolve) => {
      const resume = (): void => {
        clearTimeout(timer)
        process.off('beforeExit', onEmpty)
        this.#deadline?.ref()
        resolve()
      }
      const onEmpty = (): void => {
        this.pending.releaseListeners()
        resume()
      }
      const timer = setTimeout(resume, POLL).unref()
      process.on('beforeExit', onEmpty)
      this.#deadline?.unref()
    })
  }

  #reportCut(ms: number): void {
    const { lifecycle, handling, supervisor } = this.#parts
    const open = [...supervisor.openScopes].map(({ kind, fields }) => ({ kind, ...fields }))
    const pending = this.unfinished()
    if (pending.length > 0) lifecycle.tell({ type: 'workCutOff' })
    const among = pending.length > 0 ? `, with ${pending.join(', ')}` : ''
    handling.warn({ open, pending }, `The drain did not finish within ${ms} ms. What is still open is cut off${among}.`)
  }
}
