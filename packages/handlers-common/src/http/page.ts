import { LIBRARY_FRAME } from '@athenaeum/exceptions/internal'
import type { Problem } from './problem.js'

const STYLE = `
:root{color-scheme:light dark;--paper:#faf9f7;--ink:#1f1d1a;--soft:#635e56;--line:#ddd8cf;--accent:#a8381f}
@media(prefers-color-scheme:dark){:root{--paper:#171614;--ink:#eeebe5;--soft:#aaa49a;--line:#3a3732;--accent:#f2977f}}
body{margin:0;min-height:100vh;display:grid;place-items:center;background:var(--paper);color:var(--ink);font:1.0625rem/1.6 system-ui,sans-serif}
main{box-sizing:border-box;width:min(38rem,100vw);padding:2rem 1.5rem 12vh;overflow-wrap:anywhere}
.status{margin:0;color:var(--accent);font-weight:600;letter-spacing:.06em}
h1{margin:.1rem 0 .75rem;font-size:clamp(1.6rem,6vw,2.25rem);line-height:1.2;letter-spacing:-.02em}
.reference{margin-top:2rem;padding-top:1rem;border-top:1px solid var(--line);color:var(--soft);font-size:.9rem}
code{color:var(--ink);font-family:ui-monospace,monospace;user-select:all}`
const DEBUG_STYLE = `
main{width:min(64rem,100vw)}
h2{margin:1.75rem 0 .5rem;font-size:1rem}
pre{margin:0;padding:.75rem 1rem;border:1px solid var(--line);border-radius:.4rem;overflow-x:auto;overflow-wrap:break-word;font:.8rem/1.6 ui-monospace,monospace;white-space:pre-wrap}
pre span{white-space:pre}
.library{color:var(--soft)}
.own{font-weight:700}`

/** What the debug page shows, as text. */
export interface Internals {
  readonly trace: string
  readonly request: string
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function escapeProblem(problem: Problem): Problem {
  const { title, detail, id } = problem
  return { ...problem, title: escapeHtml(title), detail: escapeHtml(detail), id: escapeHtml(id) }
}

/** A frame stays on one line, and its box scrolls. */
function traceLine(line: string): string {
  if (!line.trimStart().startsWith('at ')) return escapeHtml(line)
  return `<span class="${LIBRARY_FRAME.test(line) ? 'library' : 'own'}">${escapeHtml(line)}</span>`
}

function sectionsOf({ trace, request }: Internals): string {
  const error = trace.split('\n').map(traceLine).join('\n')
  return `<h2>Error</h2><pre>${error}</pre>\n<h2>Request</h2><pre>${escapeHtml(request)}</pre>`
}

/** Needs no script and no outside asset, since either may be what is broken. */
export function plainPage(problem: Problem, internals?: Internals): string {
  const { status, title, detail, id } = escapeProblem(problem)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${status} ${title}</title>
<link rel="icon" href="data:,">
<style>${STYLE}${internals ? DEBUG_STYLE : ''}</style>
<main>
<p class="status">Error ${status}</p>
<h1>${title}</h1>
${detail === title ? '' : `<p>${detail}</p>`}${internals ? sectionsOf(internals) : ''}
<p class="reference">Reference <code>${id}</code></p>
</main>
</html>
`
}
