import { isReasonWord } from './reasons.js'
import { REDACTED, type Rule } from './rule.js'

/** A name such as `sk-learn-pipeline-for-the-nightly-job` has no long run with a digit or a capital. */
const ifRandom = (found: string): string => (/(?=[a-z]{0,32}[\dA-Z])[^\W_]{12}/.test(found) ? REDACTED : found)

/** Credentials that are known by their look, with no key in front. */
export const credentials: readonly Rule[] = [
  // A password with a slash is told from host:port/path by not being all digits.
  { name: 'password in a URL', pattern: /(:\/\/[^\s:/]{0,256}:)(?:[^\s/]{1,1024}|(?!\d{1,5}\/)[^\s@]{1,256})(?=@)/g },
  {
    name: 'token as the user of a URL',
    pattern: /(:\/\/)(?=[a-z_.-]{0,256}[\dA-Z])[\w.~%+=-]{16,256}(?=[^\s/@]{0,32}@)/g,
  },
  {
    name: 'password in a Go or Oracle address',
    pattern: /(\w:(?=[^\s@:]{1,128}@(?:tcp|unix)\()|:thin:\w{1,64}\/)[^\s@]{1,128}(?=@)/g,
  },
  { name: 'key in a query', pattern: /([?&](?:key|sig|code|appid)=)[^\s&#"']+/gi },
  { name: 'key in a connection string', pattern: /((?:Account|Shared|Primary|Instrumentation)Key=)[^\s;"']+/gi },
  { name: 'password in a connection string', pattern: /(;(?:password|pwd)=)[^;\n"'{]{1,128}(?=;)/gi },
  {
    name: 'XML element',
    pattern:
      /(<(?:\w{1,16}:)?\w{0,24}(?:password|passwd|secret|token|apikey|cvv)(?: [^<>]{0,256})?>)[^<]{1,1024}(?=<\/)/gi,
  },
  {
    name: 'bearer token',
    pattern: /\b(bearer[ \t]{1,4})(?!your_|[a-z_]{1,32}=["\d])[\w.~+/=-]+/gi,
    rewrite: (found) => (isReasonWord(found) ? found : REDACTED),
  },
  { name: 'basic credentials', pattern: /\b(Basic )(?!(?:[A-Z]?[a-z]+|[A-Z]+)\b)[\w+/]{8,}={0,2}/g },
  { name: 'JSON web token', pattern: /(?<![\w-])eyJ[\w-]{8,}(?:\.[\w-]*){2,4}/g },
  { name: 'private key', pattern: /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----)(?:[^-]|-(?!----))*/g },

  { name: 'AWS', pattern: /\b(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}\b/g },
  { name: 'Google', pattern: /\b(?:AIza|GOCSPX-|ya29\.|1\/\/0)[\w.-]{20,}/g },
  { name: 'Microsoft Entra', pattern: /\b[\w~.]{3}\dQ~[\w~.-]{31,34}/g },
  { name: 'DigitalOcean, Vault, Doppler', pattern: /\b(?:do[opr]_v1_|hv[sbr]\.|dp\.(?:pt|st)\.)[\w.-]{20,}/g },
  { name: 'Stripe', pattern: /\b(?:[sr]k_(?:live|test)_|whsec_)[\w+/]{10,}/g },
  {
    name: 'Square, Meta, Shopify, Braintree',
    pattern: /\b(?:sq0(?:atp|csp)-|EAA[A-Z]|shp(?:at|ca|pa|ss)_|access_token\$)[\w$-]{20,}/g,
  },
  { name: 'Slack', pattern: /\b(?:xox[a-z]|xapp)-[\w.-]{10,}/g },
  { name: 'Discord bot', pattern: /(?<![\w-])[MNO][\w-]{23,27}\.[\w-]{6}\.[\w-]{27,}/g },
  { name: 'Telegram bot', pattern: /(\/bot\d{5,12}(?::|%3A)|(?<!\d)\d{8,12}:(?=AA))[\w-]{30,}/g },
  { name: 'Twilio, Mailgun, Mailchimp', pattern: /\b(?:SK[\da-f]{32}|key-[\da-f]{32}|[\da-f]{32}-us\d\d?)\b/g },
  { name: 'SendGrid, Brevo', pattern: /\b(?:SG\.[\w-]{16,32}\.|xkeysib-)[\w-]{20,}/g },
  { name: 'GitHub', pattern: /\b(?:gh[oprsu]_|github_pat_)\w{20,}/g },
  { name: 'GitLab, Atlassian', pattern: /\b(?:gl(?:pat|ptt|dt|rt|cbt)-|ATATT|ATBB)[\w.=-]{20,}/g },
  { name: 'npm, PyPI, Docker', pattern: /\b(?:npm_[^\W_]{30}|pypi-AgE|dckr_pat_)[\w-]+/g },
  {
    name: 'OpenAI, Anthropic and the like',
    pattern: /(?<![\w-])(?:sk|xai|pplx|tvly)-[\w-]{20,}/g,
    rewrite: ifRandom,
  },
  { name: 'Linear, Notion, Supabase', pattern: /\b(?:lin_api_|ntn_|sbp_|sb_secret_)[\w-]{20,}/g, rewrite: ifRandom },
  { name: 'a secret that says so', pattern: /(_secret_)[^\W_]{16,}/g, rewrite: ifRandom },
  { name: 'New Relic', pattern: /\bNR(?:AK|II)-[\w-]{20,}/g },
  { name: 'Hugging Face, Groq, Replicate', pattern: /\b(?:hf|gsk|r8)_[^\W_]{30,}/g },

  {
    name: 'Slack webhook',
    pattern: /(hooks\.slack\.com\/\w{1,16}\/|\/services\/(?=T[A-Z\d]{2,16}\/B[A-Z\d]{2,16}\/))[\w/-]+/g,
  },
  { name: 'Discord webhook', pattern: /(\/api\/(?:v\d\d?\/)?webhooks\/\d{1,24}\/)[\w-]{20,}/g },
  { name: 'Teams webhook', pattern: /(\/IncomingWebhook\/)[\w/-]+/g },
  { name: 'Zapier webhook', pattern: /(\/hooks\/catch\/\d{1,16}\/)\w+/g },
]
