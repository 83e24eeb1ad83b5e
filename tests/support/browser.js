import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { test } from 'vitest'

const candidates = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path))

/** A test that gets a page in a real Chromium. With none installed it says that it was left out, and in CI it fails. */
export function browserTest(name, body, pageOptions = {}) {
  test(name, async ({ skip, onTestFinished }) => {
    const isLeftOut = !executablePath && !process.env.CI
    if (isLeftOut) console.warn(`Left out, because no Chromium is on PATH or in CHROMIUM: ${name}`)
    skip(isLeftOut, 'needs Chromium')
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--no-proxy-server'] })
    onTestFinished(() => browser.close())
    await body(await browser.newPage(pageOptions))
  })
}
