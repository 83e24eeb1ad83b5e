import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { read } from '@athenaeum/exceptions/integration'
import { streamOf } from '../internals/http2.js'

/** What streams throw when one of their ends is gone. */
const STREAM_CLOSED = /^ERR_(?:STREAM_(?:PREMATURE_CLOSE|UNABLE_TO_PIPE|DESTROYED)|HTTP2_INVALID_STREAM)$/

/** Whether an error only says that our own client has left. One from an outbound call may have the same code. */
export function isHangUp(thrown: unknown, request: IncomingMessage, response: ServerResponse, socket: Socket): boolean {
  const code = read(thrown, 'code')
  if (typeof code !== 'string') return false
  const message = read(thrown, 'message')
  if (thrown === request.errored && code === 'ECONNRESET' && message === 'aborted') return true
  const stream = streamOf(request)
  const isCut = stream ? stream.aborted : socket.destroyed && !response.writableFinished
  // A pipeline whose source fails destroys the response too, but with that error.
  if (!isCut || thrown === (stream ?? response).errored) return false
  // Body parsers and Express's sendFile() say this. Axios gives a timeout the same code.
  if (code === 'ECONNABORTED') return message === 'request aborted' || message === 'Request aborted'
  const isOfConnection = thrown === socket.errored && thrown !== request.errored
  return isOfConnection || STREAM_CLOSED.test(code)
}
