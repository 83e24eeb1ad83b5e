export const PROBLEM = 'application/problem+json'
export const HTML = 'text/html; charset=utf-8'
export const TEXT = 'text/plain; charset=utf-8'

/** The media ranges that ask for each form, from the most specific to the least. */
const FORMS: [string, string[]][] = [
  [PROBLEM, [PROBLEM, 'application/json', 'application/*', '*/*']],
  [HTML, ['text/html', 'text/*', '*/*']],
  [TEXT, ['text/plain', 'text/*', '*/*']],
]

/**
 * The form that an `Accept` header weighs highest, and among equals the one that it names first. When it
 * takes none the answer is JSON, since an error in the wrong form is more use than a 406 in its place.
 */
export function negotiate(accept: string | undefined): string {
  if (accept === undefined || accept === '*/*') return PROBLEM
  const ranges = accept
    .toLowerCase()
    .split(',', 32)
    .map((part, position) => ({
      name: part.split(';', 1)[0]?.trim() ?? '',
      weight: Number(/;\s?q=([\d.]+)/.exec(part)?.[1] ?? 1),
      position,
    }))
  const offers = FORMS.flatMap(([form, names]) => {
    const range = names.flatMap((name) => ranges.find((one) => one.name === name) ?? [])[0]
    return range && range.weight > 0 ? { form, ...range, wildcards: range.name.split('*').length } : []
  })
  offers.sort((a, b) => b.weight - a.weight || a.wildcards - b.wildcards || a.position - b.position)
  return offers[0]?.form ?? PROBLEM
}
