import { applyRules, REDACTED, type Rule } from './rule.js'

/** More than a record shows of a list. */
const MAX_ARGUMENTS = 64
/** One argument, as a shell would split it. */
const ARGUMENT = String.raw`(?:"[^"\n]*"?|'[^'\n]*'?|[^\s"'])+`

/** What else follows `-p`: a few more switches, a port, or the rest of a well-known option. */
const OTHER_OPTIONS =
  /(?:[a-z]{0,4}|[\d:.]{1,64}(?:\/\w{1,16})?)(?:[\s=,'"]|[.:]?$)|rint|thread|ointsize|arameters|rocessor|edantic|reset|rofile|rogress|roject|ix_fmt|ass(?:in|out|word)?\s|ub(?:in|out|key)|bkdf2/

const command = (before: RegExp): RegExp => new RegExp(`(${before.source})${ARGUMENT}`, 'g')

/** One mark for each word, so that the arguments of a list keep their places. */
const eachWord = (found: string): string => found.replace(/\S+/g, REDACTED)

/** Passwords on a command line, and in the commands of Redis and mail servers. */
export const commands: readonly Rule[] = [
  {
    name: '--password x',
    pattern: command(
      /--(?!no-)(?:[a-z-]{0,24}(?:password|passwd|passphrase|secret|token|(?:api|access|secret)-?key)|pass|auth|requirepass) {1,8}(?![-<]|(?:is|was|must|requires|required|option|flag|argument|and|or)(?!\S))/,
    ),
  },
  { name: 'mysql -px', pattern: command(/\s-p(?=\S)(?<=\b(?:mysql|mariadb|7z|unrar)[^\n|;&]{0,256})/) },
  { name: '-px', pattern: command(new RegExp(String.raw`(?:^|\s)-p(?!${OTHER_OPTIONS.source})`)) },
  {
    name: 'login -p x',
    pattern: command(/\s-p {1,8}(?<=(?:\bsshpass|\b(?:login|mongo\w{0,8})\b[^\n|;&]{0,256}) -p {1,8})/),
  },
  { name: 'redis-cli -a x', pattern: command(/\s(?:-a|auth) {1,8}(?<=\bredis-cli\b[^\n|;&]{0,256})/) },
  { name: '-u "user:x"', pattern: /(\s(?:-[uU]|--user) (["'])[^\s:"']{0,128}:)(?:(?!\2).)+/g },
  {
    name: '-u user:x',
    pattern: command(/(?:^|\s)(?:-[a-zA-Z]{0,4}[uU] ?|--(?:proxy-)?user[ =])(?!\d+:\d+\b)[^\s:"']{0,128}:(?!\/\/)/),
  },
  {
    name: 'zip -P x',
    pattern: command(/\s-P {1,8}(?<=\b(?:zip|unzip|sqlcmd|bcp|mosquitto_\w{3})\b[^\n|;&]{0,256})/),
  },
  { name: 'ldapsearch -w x', pattern: command(/\s-w {1,8}(?<=\bldap[a-z]{1,8}\b[^\n|;&]{0,256})/) },
  { name: 'keytool -storepass x', pattern: command(/\s-(?:src|dest)?(?:store|key)pass +/) },
  { name: 'smbclient -U user%x', pattern: command(/\s-U ?[^\s%]{1,128}%/) },
  { name: 'aws configure set', pattern: command(/\bset aws_(?:secret_access_key|session_token) +/) },
  { name: 'openssl pass:x', pattern: command(/\s-pass(?:in|out)? pass:/) },
  {
    name: 'Redis: unknown AUTH',
    pattern: /(command ['`](?:auth|AUTH|hello|HELLO)['`], with args beginning with: )[^\n]+/g,
  },
  { name: 'FTP and POP3: PASS x', pattern: /((?:^|['"> ])PASS )(?![a-z]{1,12} )[^\s'"]+/g },
  {
    name: 'AUTH user x',
    pattern:
      /(\bAUTH(?: (?:PLAIN|LOGIN|XOAUTH2))?[ \t]+)(?![<\s]|(?:PLAIN|LOGIN|XOAUTH2|TLS|SSL|command|mechanism|called|failed|error|required|is|not)[:,.]?(?!\S))\S+(?:[ \t]\S+)?/g,
    rewrite: eachWord,
  },
]

/** The same for a command line that is split into its arguments. */
export function withoutSecretArguments(program: string, words: readonly unknown[]): unknown[] {
  const masked = words
    .slice(0, MAX_ARGUMENTS)
    .map((word) => (typeof word === 'string' ? word.slice(0, 256).replace(/[\s"']/g, '_') : '_'))
  const line = applyRules(commands, [program.replace(/\s/g, '_'), ...masked].join(' '))
  const clean = line.split(' ').slice(1)
  const checked = masked.map((word, index) => (clean[index] === word ? words[index] : (clean[index] ?? REDACTED)))
  return Object.assign(checked, { length: words.length })
}
