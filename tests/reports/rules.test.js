import { CompositeExceptionHandler, serializeError } from '@athenaeum/exceptions'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CREDENTIALS, card, hex, mixed } from './set/made-up.js'

const said = (text, options) => serializeError(new Error(text), options).message
const holding = (properties, options) => serializeError(Object.assign(new Error('x'), properties), options)

// What is between « and » must go, and all the rest must stay.
test.each([
  'password=«hunter»',
  'Invalid password: «hunter»',
  'Login failed, password: «hunter» for bob',
  'secret: «my_secret_value»',
  'Invalid token: «a8f3k2x»',
  'token:«12345»',
  'cvv: «123»',
  '{"cvv":«123»,"max_tokens":4096}',
  'Invalid token: expired, password=«hunter»',
  'Invalid authorization: «Token abcdef»',

  "SELECT * FROM t WHERE a = «42» AND b LIKE «'x%'» LIMIT 10",
  'SELECT id FROM users WHERE pin BETWEEN «4711» AND «4712»',
  'COPY users, line 3, column ssn: «078-05-1120»',
  "update t set n = n - m, p = «'x'» where id = «3»",
  "INSERT INTO t SET `a` = «'it''s'», `b` = X«'00ff'», c = «'d\\'e'»",
  'insert into "t" ("a") values ($1) on conflict ("a") do update set password = excluded.password',
  'SELECT "a"."id" FROM "a" JOIN "b" ON "a"."id" = "b"."id" WHERE "b"."note" = «$x$it\'s$x$»',
  'INSERT INTO t (a, b) VALUES («"x"», «-1.5»)',
  'insert into "t" ("a") values ($1) - duplicate key value violates unique constraint "one_a"',
  "insert into `t` (`a`) values («'x - Y z'») - Table 'shop.t' doesn't exist",
  'Failed query: select 1\nparams: «a,b\nc»',
  'Key (lower(email::text), b)=(«x) y, 1») already exists.',
  'invalid input value for enum mood: "«x»"',
  'value "«99999999999»" is out of range for type integer',
  "Truncated incorrect DOUBLE value: '«x»'",
  "right syntax to use near 'WERE pin = «'x'»' at line 1",

  "delete from `t` where not `a` = «'x'» - Table 'shop.t' doesn't exist",
  "Insert Into t (a) Values («'x'»)",
  'syntax error in tsquery: "«x y»"',
  '<Login><wsse:Password Type="text">«x»</wsse:Password><User>ada</User></Login>',
  'Server=db;Password=«a b»;Database=shop',
  'Ocp-Apim-Subscription-Key: «a8f3k2x»',
  ...['lin_api_', 'ntn_', 'sb_secret_', 'tvly-', 'NRAK-', 'EAAG'].map(
    (prefix) => `Refused «${prefix}${'aB3d'.repeat(9)}»`,
  ),
  'sqlcmd -U sa -P «x» && mysql -P 3306',
  'ldapsearch -w «x» && grep -w y',
  'keytool -storepass «x» -list',
  'smbclient -U bob%«x» //host',
  'aws configure set aws_secret_access_key «x»',
  'tool --db-password «"a b"» --verbose',
  'tool -p«hunter» -v',
  'mysql -p«1234» shop',
  'curl -su bob:«x» -u "ada:«a b»" host',
  'tool --password «wrong_one»',
  'AUTH «wrong»',
  'passwordForAccount=«hunter»',
  'AUTH «default» «hunter»',
  'AUTH PLAIN «AGEAYg==»',
  'ERR unknown command `AUTH`, with args beginning with: «`x`, »',

  'root:«pw»@tcp(db:3306)/shop',
  'Endpoint=sb://bus/;SharedAccessKeyName=root;SharedAccessKey=«abc=»',
  `https://«${hex(32)}»@errors.example/1`,
  `https://x.webhook.office.com/webhookb2/1/IncomingWebhook/«${hex(32)}/2»`,
  `/hooks/catch/123/«${mixed(7)}»/`,
  `sent «${'M'}${mixed(25)}.${mixed(6)}.${mixed(38)}»`,
  `sent «abc8${'Q~'}${mixed(34)}»`,
  `paid with «${card('424242424242424').replace(/\d{4}(?!$)/g, '$& ')}» 123`,
])('%j', (marked) => {
  const { message, stack } = serializeError(new Error(marked.replace(/[«»]/g, '')))
  const clean = marked.replace(/«[^»]*»/g, '[redacted]')
  expect(message).toBe(clean)
  expect(stack).toContain(`Error: ${clean}\n    at `)
})

test.each([
  'Invalid token: jwt malformed',
  'Error fetching token: Request failed with status code 500',
  'Invalid credentials: check your username',
  'open /run/secrets/db_password: no such file',
  'Invalid authorization: Bearer token expired',
  'connect ECONNREFUSED auth:8080',
  'input_tokens=1200, usage.prompt_tokens: 12',
  'AUTH failed',
  'The option --password is required',
  "SELECT command denied to user 'shop'@'localhost' for table 'orders'",
  "Unknown column 'net' in 'SELECT'",
  "right syntax to use near 'SELECT FROM orders' at line 1",
  "call failed: 'busy'",
  'find . -print0 -prune',
  'ffmpeg -preset slow -pix_fmt yuv420p',
  "Please select 'yes' or 'no'",
  "Cannot set limit = 5 on 'x'",
  "Cannot convert into array (got 'x')",
  'postgres://reporting_readonly_user@db/shop',
  'Snowflake 1767323045678123456 and card 4242424242424241',
  'Validation failed: password: Path `password` is required.',
  'Invalid password: minimum 8 characters',
  '535 AUTH mechanism not supported',
  'convert -pointsize 12 a b',
])('%j arrives whole', (text) => {
  expect(said(text)).toBe(text)
})

test('a credential is found wherever it stands', () => {
  const places = fc.constantFrom('%', '"%"', "key '%' is unknown", '(%)', 'a\n%\nb', 'see: %.', '["%"]')
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(CREDENTIALS)), places, ({ text, secret }, place) => {
      const holder = place.replace('%', () => text)
      expect(JSON.stringify(holding({ list: [holder], [holder]: 1, cause: new Error(holder) }))).not.toContain(secret)
    }),
    { seed: 1, numRuns: 400 },
  )
})

test('whatever a string literal holds, it goes and the statement stays', () => {
  const unit = fc.constantFrom("''", '\\\\', '"', '`', ' - Bad ', '\n', '$1', ')', ' where ', 'Z')
  fc.assert(
    fc.property(fc.string({ unit }), (value) => {
      expect(said(`UPDATE t SET a = '${value}' WHERE b = 'Z'`)).toBe('UPDATE t SET a = [redacted] WHERE b = [redacted]')
    }),
    { seed: 1, numRuns: 300 },
  )
})

test.each([
  "with a as (select «'x'» b) select c from a",
  "/* app */ insert t set a = «'x'»",
  "  call pay(«'x'», «12»)",
  "select a from t where «'x'» not like a limit 5",
])('the statement on an error loses its values however it is spelled: %j', (marked) => {
  const [sql, clean] = [marked.replace(/[«»]/g, ''), marked.replace(/«.*?»/g, '[redacted]')]
  expect([holding({ sql }).sql, holding({ query: sql, driverError: {} }).query]).toEqual([clean, clean])
})

test("a validator's complaints about a secret stay, and a list of secrets goes", () => {
  const kept = { password: ['is too short (minimum is 8)', 'Required'], tokenUrl: 'https://login.example/token' }
  const lost = { password: ['correct horse battery'], tokens: ['invalid'] }
  expect(holding({ kept, lost })).toMatchObject({ kept, lost: { password: '[redacted]', tokens: '[redacted]' } })
})

test('a statement with one huge value keeps its shape', () => {
  expect(holding({ sql: `insert t set a = '${'x'.repeat(1e6)}'` }).sql).toMatch(
    /^insert t set a = \[redacted\]… \[cut from 1000019 /,
  )
  expect(said(`INSERT INTO files VALUES ('${'x'.repeat(1e6)}')`)).toMatch(
    /^INSERT INTO files VALUES \(\[redacted\]… \[cut/,
  )
})

test('properties lose their values only where their neighbours show what they are', () => {
  expect(
    holding({
      login: { name: 'auth', args: ['hunter'] },
      get: { name: 'get', args: ['cart'] },
      query: { text: 'select $1', values: ['hunter'] },
      route: { params: { id: 7 }, values: [1] },
      command: ['AUTH', 'ada', 'hunter'],
      payment: { number: Number(card('424242424242424')), cvv: 123, at: 1767323045678 },
      token: 123456,
    }),
  ).toMatchObject({
    login: { args: '[redacted]' },
    get: { args: ['cart'] },
    query: { text: 'select $1', values: '[redacted]' },
    route: { params: { id: 7 }, values: [1] },
    command: ['AUTH', '[redacted]', '[redacted]'],
    payment: { number: '[redacted]', cvv: '[redacted]', at: 1767323045678 },
    token: '[redacted]',
  })
})

describe('redact.allow', () => {
  test('keeps a key, in objects and in texts, and no other key that contains it', () => {
    const options = { allow: ['pageToken'] }
    expect(holding({ page_token: 'a1', nextPageToken: 'b2' }, options)).toMatchObject({
      page_token: 'a1',
      nextPageToken: '[redacted]',
    })
    expect(said('/list?page-token=a1&token=b2', options)).toBe('/list?page-token=a1&token=[redacted]')
  })

  test("wins over added keys and built-in rules, but not over the user's patterns or the keys inside", () => {
    const options = { allow: ['sql', 'parcel', 'auth'], keys: ['parcel'], patterns: [/Ada/] }
    const parcel = Number(card('424242424242424'))
    expect(holding({ sql: "SELECT 'a', 'Ada'", parcel, auth: { user: 'b', pass: 'c' } }, options)).toMatchObject({
      sql: "SELECT 'a', '[redacted]'",
      parcel,
      auth: { user: 'b', pass: '[redacted]' },
    })
  })

  test('must be a list of strings', () => {
    expect(() => new CompositeExceptionHandler({ redact: { allow: 'token' } })).toThrow(
      /redact\.allow must be an array/,
    )
  })
})
