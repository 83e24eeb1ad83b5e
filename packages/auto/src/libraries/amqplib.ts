import type { EventEmitter } from 'node:events'
import { setTimeout } from 'node:timers'
import {
  type Class,
  type Copy,
  type Host,
  type Method,
  read,
  supervisorOf,
  type Unit,
} from '@athenaeum/exceptions/integration'

interface Message {
  readonly fields: { readonly deliveryTag: number; readonly routingKey: string }
  readonly properties: { readonly messageId?: unknown }
}

interface Channel extends EventEmitter {
  readonly consumers: Map<string, object> | Record<string, object>
  cancel(tag: string): unknown
  nack(message: Pick<Message, 'fields'>, allUpTo: boolean, requeue: boolean): void
}

interface Delivery {
  readonly unit: Unit
  /** Whether its consumer has returned a promise. Otherwise its work ends with its answer. */
  isAwaited: boolean
  result?: 'ok' | 'failed'
  requeue?: () => void
}

/** About as long as a restart would take, so that a message which always fails does not spin. */
const REQUEUE_AFTER = 1000

/** The consumers of one channel, and the messages that they have not yet answered. */
class Consumers {
  readonly #channel: Channel
  readonly #app: () => Host
  /** Those that bring work. A queue that the broker has named is this connection's own, and mostly brings replies. */
  readonly #stoppable = new WeakSet<object>()
  readonly #unanswered = new Map<number, Delivery>()
  /** These go back to the broker, whatever their failed code may yet say of them. */
  readonly #takenBack = new WeakSet<object>()
  readonly #source = { name: 'a channel of amqplib', drain: () => this.#stop() }
  #removeSource: (() => void) | undefined

  constructor(channel: Channel, app: () => Host) {
    this.#channel = channel
    this.#app = app
    channel.once('close', () => {
      this.#removeSource?.()
      for (const { unit } of this.#unanswered.values()) unit.abandon()
      this.#unanswered.clear()
    })
  }

  add(queue: string, consume: Method, needsAnswer: boolean): Method {
    const bringsWork = queue !== '' && !queue.startsWith('amq.')
    const consumer: Method = (message) => {
      if (!message || !supervisorOf(this.#app()).enabled) return consume(message)
      // The broker delivers it again once we are gone.
      if (bringsWork && needsAnswer && this.#app().signal.aborted) return undefined
      return this.#deliver(queue, consume, message as Message, needsAnswer)
    }
    if (bringsWork) this.#stoppable.add(consumer)
    this.#removeSource = supervisorOf(this.#app()).addSource(this.#source)
    return consumer
  }

  /** Returns whether the program's answer may be sent. With no message, it is for all. */
  onAnswer(message: Message | undefined, isUpTo: boolean, result: 'ok' | 'failed'): boolean {
    if (message && this.#takenBack.has(message.fields)) return false
    const last = message?.fields.deliveryTag ?? Number.POSITIVE_INFINITY
    for (const tag of isUpTo ? [...this.#unanswered.keys()].filter((one) => one <= last) : [last]) {
      const delivery = this.#unanswered.get(tag)
      // The answer to a later message must not pass for one to a message that has failed.
      if (tag !== last) delivery?.requeue?.()
      this.#unanswered.delete(tag)
      if (delivery?.isAwaited) delivery.result = result
      else delivery?.unit.finish(result)
    }
    return true
  }

  #deliver(queue: string, consume: Method, message: Message, needsAnswer: boolean): void {
    const { fields, properties } = message
    const channel = this.#channel
    const work = {
      fields: { queue, routingKey: fields.routingKey, id: properties.messageId },
      isCaught: false,
      // Its code will meet our rollback, and must not reject the message for that.
      halt: () => {
        if (this.#app().signal.aborted && !work.isCaught) this.#takenBack.add(fields)
      },
      conclude: ({ origin }: { origin: string }) => {
        unit.finish()
        // Only where we have kept the process from a crash, after which the broker would have delivered it again.
        if (origin === 'isolate' && !work.isCaught) this.#requeueSoon(fields)
      },
    }
    const unit = supervisorOf(this.#app()).open('job', work)
    const delivery: Delivery = { unit, isAwaited: false }
    if (needsAnswer) this.#unanswered.set(fields.deliveryTag, delivery)
    try {
      // A closure over the message would keep it for as long as `work` lives, which any timer of its code decides.
      const result = unit.run(consume.bind(undefined, message))
      delivery.isAwaited = result instanceof Promise
      if (result instanceof Promise)
        void unit
          .call(() => result, undefined, [])
          ?.then(
            () => unit.finish(delivery.result),
            () => unit.abandon(),
          )
      else if (!needsAnswer) unit.abandon()
    } catch (thrown) {
      // amqplib gives it to these listeners.
      work.isCaught = channel.listenerCount('error') + channel.listenerCount('handler-error') > 0
      void unit.fail(thrown)
      if (work.isCaught) throw thrown
    }
  }

  #requeueSoon(fields: Message['fields']): void {
    const delivery = this.#unanswered.get(fields.deliveryTag)
    if (!delivery) return
    delivery.requeue = () => {
      if (!this.#unanswered.delete(fields.deliveryTag)) return
      try {
        this.#channel.nack({ fields }, false, true)
      } catch {
        // The channel is closing, and that returns the message too.
      }
      this.#takenBack.add(fields)
    }
    setTimeout(delivery.requeue, REQUEUE_AFTER).unref()
  }

  async #stop(): Promise<void> {
    const { consumers } = this.#channel
    const all = consumers instanceof Map ? [...consumers] : Object.entries(consumers)
    const tags = all.filter(([, consumer]) => this.#stoppable.has(consumer)).map(([tag]) => tag)
    await Promise.allSettled(tags.map(async (tag) => await this.#channel.cancel(tag)))
  }
}

const channels = new WeakMap<object, Consumers>()

export function cover({ app, load, wrap }: Copy): void {
  for (const file of ['lib/channel_model.js', 'lib/callback_model.js']) {
    const { prototype } = load<{ Channel: Class }>(file).Channel
    wrap(
      prototype,
      'consume',
      (original) =>
        function (queue, consume, ...rest) {
          if (typeof consume !== 'function') return original.call(this, queue, consume, ...rest)
          const consumers = channels.get(this) ?? new Consumers(this as Channel, app)
          channels.set(this, consumers)
          return original.call(
            this,
            queue,
            consumers.add(String(queue), consume as Method, !read(rest[0], 'noAck')),
            ...rest,
          )
        },
    )
    for (const name of ['ack', 'nack', 'reject', 'ackAll', 'nackAll']) {
      wrap(
        prototype,
        name,
        (original) =>
          function (...args) {
            const message = name.endsWith('All') ? undefined : (args[0] as Message)
            const isUpTo = name.endsWith('All') || (name !== 'reject' && Boolean(args[1]))
            const maySend =
              channels.get(this)?.onAnswer(message, isUpTo, name.startsWith('ack') ? 'ok' : 'failed') ?? true
            return maySend ? original.apply(this, args) : undefined
          },
      )
    }
  }
}
