// A NestJS application that keeps its orders in memory, and saves them in its shutdown hooks.
import { appendFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { Controller, Get, Module, NotFoundException } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'

class Orders {
  placed = 0

  place() {
    return { id: ++this.placed }
  }

  missing() {
    throw new NotFoundException('No such order')
  }

  broken() {
    throw new Error('boom')
  }

  onModuleDestroy() {
    return this.save('onModuleDestroy')
  }

  beforeApplicationShutdown(signal) {
    return this.save(`beforeApplicationShutdown ${signal}`)
  }

  onApplicationShutdown(signal) {
    return this.save(`onApplicationShutdown ${signal}`)
  }

  async save(hook) {
    await sleep(150)
    await appendFile('saved.txt', `${hook}: ${this.placed}\n`)
    console.log(hook)
  }
}

// What the decorators do, with no compiler.
for (const name of ['place', 'missing', 'broken']) {
  Get(name)(Orders.prototype, name, Object.getOwnPropertyDescriptor(Orders.prototype, name))
}
Controller()(Orders)
class Shop {
  onModuleInit() {
    console.log('started')
  }
}
Module({ controllers: [Orders] })(Shop)

const app = await NestFactory.create(Shop, { logger: false })
app.enableShutdownHooks()
await app.listen(0, '127.0.0.1')
console.log(`port ${app.getHttpServer().address().port}`)
