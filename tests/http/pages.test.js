import { HttpException, HttpExceptionHandler } from '@athenaeum/handlers-common'
import { expect } from 'vitest'
import { browserTest } from '../support/browser.js'
import { failingServer } from '../support/failing-server.js'

const MARKUP = `'"\`);</script></pre><img id="made" src="data:," onerror="window.ran=1"><script>window.ran=1</script> $& $' <!-- SCRIPTS -->`

function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

browserTest(
  'the plain page is readable in light and dark, on a phone, with no script or outside asset',
  async (page) => {
    const { url, records } = await failingServer(() => new Error('boom'), [HttpExceptionHandler])
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(url)
    expect([
      await page.title(),
      await page.textContent('code'),
      await page.locator('script').count(),
      requests,
    ]).toEqual(['500 Internal Server Error', records[0].id, 0, [`${url}/`]])
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      const [paper, ...inks] = (
        await page.evaluate(() => [
          getComputedStyle(document.body).backgroundColor,
          ...[...document.querySelectorAll('main *')].map((element) => getComputedStyle(element).color),
        ])
      ).map(luminance)
      expect(paper > 0.5).toBe(colorScheme === 'light')
      for (const ink of inks) expect((Math.max(ink, paper) + 0.05) / (Math.min(ink, paper) + 0.05)).toBeGreaterThan(4.5)
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  },
  { viewport: { width: 320, height: 600 } },
)

browserTest("users' text stays text on the plain page", async (page) => {
  await page.goto((await failingServer(() => new HttpException(400, MARKUP), [HttpExceptionHandler])).url)
  expect([await page.textContent('h1 + p'), await page.evaluate(() => window.ran)]).toEqual([MARKUP, undefined])
})

browserTest("the debug page shows source and causes, and users' text stays text", async (page) => {
  const make = () =>
    Object.assign(new Error(MARKUP, { cause: new Error(`root-${'reason'} ${MARKUP}`) }), { hint: MARKUP, name: MARKUP })
  await page.goto((await failingServer(make, [HttpExceptionHandler], { app: { debug: true } })).url)
  const text = await page.textContent('body')
  expect(text).toContain('const make')
  expect(text).toContain(['root', 'reason'].join('-'))
  expect(await page.textContent('#error-message')).toContain(MARKUP)
  expect([await page.locator('#made').count(), await page.evaluate(() => window.ran)]).toEqual([0, undefined])
})

browserTest(
  'the built-in debug page shows the request without its secrets, and wraps no frame',
  async (page) => {
    // With no `prepare`, the handler has not loaded youch.
    const builtIn = new HttpExceptionHandler()
    const handlers = [(exception, context) => builtIn.handle(exception, context)]
    const { url } = await failingServer(() => new Error(MARKUP), handlers, { app: { debug: true } })
    await page.setExtraHTTPHeaders({ authorization: 'Bearer a8f3k2x', 'x-note': MARKUP })
    await page.goto(`${url}/orders/7?page=2&token=b9g4l3y`)
    const shown = await page.locator('pre').last().textContent()
    for (const text of ['GET /orders/7?page=2&token=[redacted]', 'authorization: [redacted]', MARKUP])
      expect(shown).toContain(text)
    const lines = await page.$$eval('pre span', (frames) => frames.map((frame) => frame.getClientRects().length))
    expect(new Set(lines)).toEqual(new Set([1]))
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, window.ran])).toEqual([320, undefined])
  },
  { viewport: { width: 320, height: 600 } },
)
