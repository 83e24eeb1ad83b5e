import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { scratch } from '../support/scratch.js'
import { AUTO, ON, startFiles } from './guest.js'

const UNSET = { EXCEPTION_HANDLING_ENABLED: undefined }
const ENV_FILE = 'EXCEPTION_HANDLING_ENABLED=true\nDATABASE=development\n'
const ENTRY = join(import.meta.dirname, '../../packages/auto/dist/index.js')
const CRASH = 'throw new Error("boom")'

describe('the program keeps its surroundings', () => {
  test('.env turns handling on, and process.env stays as it was', async () => {
    const files = { 'a.cjs': `console.log(JSON.stringify(process.env)); ${CRASH}`, '.env': ENV_FILE }
    const [without, guest] = await Promise.all([[], AUTO].map((flags) => startFiles(files, { flags, env: UNSET }).done))
    expect(guest).toMatchObject({ stdout: without.stdout, code: 1, reports: [{ level: 'fatal', message: 'boom' }] })
  })

  test('the environment wins over .env', async () => {
    const child = await startFiles({ 'a.cjs': CRASH, '.env': ENV_FILE }, { env: { EXCEPTION_HANDLING_ENABLED: '0' } })
      .done
    expect(child).toMatchObject({ code: 1, records: [], stderr: expect.stringContaining('Error: boom') })
  })

  test.each([
    ['a folder', (path) => mkdirSync(path)],
    ['a pipe that nobody writes to', (path) => execFileSync('mkfifo', [path])],
  ])('a .env that is %s stops nothing', async (_, make) => {
    const cwd = scratch({ 'a.cjs': 'console.log("ran")' })
    make(join(cwd, '.env'))
    const child = await new Child(node, [...AUTO, 'a.cjs'], { cwd, env: ON }).done
    expect(child).toMatchObject({ stdout: 'ran\n', stderr: '', code: 0 })
  })

  test('no file in configs/ is run', async () => {
    const writes = 'require("fs").writeFileSync("ran", "")'
    const child = await startFiles({ 'a.cjs': '', 'configs/exceptions.cjs': writes, 'configs/seed.cjs': writes }).done
    expect([child.code, child.stderr, existsSync(join(child.cwd, 'ran'))]).toEqual([0, '', false])
  })

  test('off, it patches nothing, listens for nothing and does not read the config', async () => {
    const files = {
      'a.cjs': `console.log(process.eventNames(),
        String(module.constructor.prototype.load), String(require('child_process').spawnSync),
        Object.getPrototypeOf(process.moduleLoadList) === Array.prototype,
        ['child_process', 'http.server.request.start'].map(require('diagnostics_channel').hasSubscribers))`,
      'athenaeum.config.cjs': CRASH,
    }
    const EMPTY = ['--import', 'data:text/javascript,']
    const [without, off] = await Promise.all(
      [EMPTY, AUTO].map((flags) => startFiles(files, { flags, env: UNSET }).done),
    )
    expect(off).toMatchObject({ stdout: without.stdout, stderr: '', code: 0 })
  })

  test('a plain script loads neither a library, the logging package nor node:http', async () => {
    const child = await startFiles({
      'a.cjs': `console.log(Object.keys(require.cache).filter((file) => /logging|node_modules/.test(file)),
        process.moduleLoadList.filter((name) => /NativeModule (http|sqlite)$/.test(name)), require.main === module)`,
    }).done
    expect(child).toMatchObject({ stdout: '[] [] true\n', stderr: '', code: 0 })
  })

  test('a process that may not read its folder still starts', async () => {
    const cwd = scratch({ 'a.cjs': 'console.log("ran")' })
    const { stdout: flag } = await new Child(node, [
      '-p',
      "[...process.allowedNodeEnvironmentFlags].find((flag) => flag.endsWith('-permission') && !flag.startsWith('--no'))",
    ]).done
    const readable = [join(import.meta.dirname, '../../packages'), join(cwd, 'a.cjs')]
    const line = [flag.trim(), ...readable.map((path) => `--allow-fs-read=${path}`), '-r', ENTRY, 'a.cjs']
    expect(await new Child(node, line, { cwd, env: ON }).done).toMatchObject({ stdout: 'ran\n', code: 0 })
  })

  test('a process whose folder was deleted still starts', async () => {
    const line = `mkdir gone && cd gone && rmdir ../gone && "$0" -r "$1" "$2"`
    const cwd = scratch({ 'a.cjs': 'console.log("ran")' })
    const child = await new Child('sh', ['-c', line, node, ENTRY, join(cwd, 'a.cjs')], { cwd, env: ON }).done
    expect(child).toMatchObject({ stdout: 'ran\n', code: 0 })
  })
})

describe('the program keeps its decisions', () => {
  test.each(['SIGINT', 'SIGTERM'])('a program that computes dies of %s', async (signal) => {
    const child = startFiles({ 'a.cjs': 'require("fs").writeSync(1, "ready"); for (;;);' })
    await child.printed('ready')
    expect(await child.kill(signal)).toMatchObject({ signal, stderr: '' })
  })

  test('a program that listens for rejections lives on, and the rejection is reported', async () => {
    const child = await startFiles({
      'a.cjs': `process.on('unhandledRejection', () => setTimeout(console.log, 20, 'alive'))
        Promise.reject(new Error('stray'))`,
    }).done
    expect(child).toMatchObject({ stdout: 'alive\n', code: 0, reports: [{ message: 'stray' }] })
  })

  test("a worker thread's failure is its parent's to deal with", async () => {
    const child = await startFiles({
      'a.cjs': `new (require('worker_threads').Worker)('./w.cjs').on('error', (error) => console.log(error.message))`,
      'w.cjs': CRASH,
    }).done
    expect(child).toMatchObject({ stdout: 'boom\n', stderr: '', code: 0 })
  })
})

describe('a child in another folder', () => {
  const files = (start) => ({
    'a.mjs': `import { fork, exec, execSync, execFileSync, spawnSync } from 'node:child_process'
      const [node, file, options] = [process.execPath, import.meta.dirname + '/child.cjs', { cwd: '/', stdio: 'inherit' }]
      const before = process.env.NODE_OPTIONS
      ${start}
      if (process.env.NODE_OPTIONS !== before) throw new Error('changed')`,
    'child.cjs': `console.log(Object.hasOwn(process, 'emit') ? 'covered' : 'ran')`,
  })

  test.each([[AUTO], [['--import=@athenaeum/auto']], [['-r', '@athenaeum/auto']]])(
    'is forked under %s',
    async (flags) => {
      expect(await startFiles(files('fork(file, options)'), { flags }).done).toMatchObject({
        stdout: 'covered\n',
        stderr: '',
      })
    },
  )

  test('is forked with handling off', async () => {
    expect(await startFiles(files('fork(file, options)'), { env: UNSET }).done).toMatchObject({
      stdout: 'ran\n',
      stderr: '',
    })
  })

  test.each([
    'fork(file, options)',
    'exec(`"${node}" "${file}"`, options).stdout.pipe(process.stdout)',
    'spawnSync(node, [file], { ...options, env: { ...process.env } })',
    'execSync(`"${node}" "${file}"`, options)',
    "process.chdir('/'); process.stdout.write(execFileSync(node, [file]))",
  ])('starts under NODE_OPTIONS by %s', async (start) => {
    const env = { NODE_OPTIONS: '--no-deprecation --import @athenaeum/auto' }
    expect(await startFiles(files(start), { flags: [], env }).done).toMatchObject({
      stdout: 'covered\n',
      stderr: '',
      code: 0,
    })
  })
})

test('a program with no library and no watchdog loads none of the code for those', async () => {
  const program = `const server = require('node:http').createServer().listen(0, '127.0.0.1', () => server.close())
    server.on('close', () => console.log(Object.keys(require.cache).join('\\n')))`
  const { stdout } = await startFiles({ 'a.cjs': program }).done
  expect(stdout).toContain('http/dist/shared.js')
  expect(stdout).not.toMatch(/dist\/(?:adapters|watchdog|pool)\.js|logging\/dist/)
})
