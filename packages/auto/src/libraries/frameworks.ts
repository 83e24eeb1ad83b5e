import type { Library } from '../library.js'
import { express } from './express.js'
import { fastify } from './fastify.js'
import { koa } from './koa.js'
import { nestjs } from './nestjs.js'

export const frameworks: readonly Library[] = [...express, fastify, koa, nestjs]
