import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { AUTO, startFiles } from './guest.js'

/** Requests share one transaction on purpose: the first begins it, and a later one ends it. */
const SHOP = `
  const db = new (require('libsql'))(':memory:')
  db.exec('CREATE TABLE rows (id)')
  const site = require('express')()
  const { AsyncResource } = require('node:async_hooks')
  const audit = () => ['ROLLBACK', 'INSERT INTO rows VALUES (9)'].forEach((sql) => db.exec(sql))
  let held
  site.get('/:steps', (req, res, next) => {
    for (const step of req.params.steps.split(',')) {
      if (step === 'hold') return console.log('holding', typeof (held = { res, next, audit: AsyncResource.bind(audit) }))
      else if (step === 'answer') held.res.end()
      else if (step === 'fail') held.next(new Error('boom'))
      else if (step === 'audit') held.audit()
      else if (step === 'try') try { db.exec('BEGIN') } catch {}
      else if (Number(step)) db.prepare('INSERT INTO rows VALUES (?)').run(step)
      else db.exec(step)
    }
    res.end(db.prepare('SELECT id FROM rows').all().map(({ id }) => id).join())
  })
  site.use((error, req, res, next) => res.sendStatus(500))
  const server = site.listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

async function lastAnswer(flags, paths) {
  const child = startFiles({ 'shop.cjs': SHOP }, { flags })
  const port = (await child.printed(/port (\d+)\n/))[1]
  const answers = []
  for (const path of paths) {
    answers.push(request(port, `/${path}`))
    await (path.endsWith('hold') ? child.printed('holding') : answers.at(-1))
  }
  const { status, text } = (await Promise.all(answers)).at(-1)
  await child.kill()
  return `${status} ${text}`
}

test.each([
  ['commit', ['BEGIN,1,hold', '2,COMMIT,answer'], '1,2'],
  ['roll back', ['BEGIN,1,hold', 'ROLLBACK,2,answer'], '2'],
  ['commit after its own BEGIN has failed', ['BEGIN,1,hold', 'try,2,COMMIT,answer'], '1,2'],
  ['roll back what it wrote after its own BEGIN has failed', ['BEGIN,1,hold', 'try,2,ROLLBACK,answer'], ''],
  ['commit its rows after the request that began has failed', ['BEGIN,1,hold', '2,fail', 'COMMIT'], '1,2'],
  ['clear what that failure has left', ['BEGIN,1,hold', '2,fail', 'try,ROLLBACK,BEGIN,3,COMMIT'], '3'],
])('a request may %s, as without us', async (_, paths, rows) => {
  expect(await Promise.all([lastAnswer([], paths), lastAnswer(AUTO, paths)])).toEqual([`200 ${rows}`, `200 ${rows}`])
})

test('after a ROLLBACK of its own, a request that has answered its failure may write again', async () => {
  const paths = ['BEGIN,1,hold', 'fail', 'audit', 'try']
  expect(await Promise.all([lastAnswer([], paths), lastAnswer(AUTO, paths)])).toEqual(['200 9', '200 9'])
})

test('with no other writer, the failed request is rolled back', async () => {
  const paths = ['BEGIN,1,hold', 'fail', 'try,2,COMMIT']
  expect(await Promise.all([lastAnswer([], paths), lastAnswer(AUTO, paths)])).toEqual(['200 1,2', '200 2'])
})

test("the ROLLBACK that follows a failed BEGIN leaves the other request's transaction alone", async () => {
  const paths = ['BEGIN,1,hold', 'try,ROLLBACK,answer']
  expect(await Promise.all([lastAnswer([], paths), lastAnswer(AUTO, paths)])).toEqual(['200 ', '200 1'])
})
