// Every secret is put together at run time, so that no scanner takes this folder for a leak.
import { createHash } from 'node:crypto'

const digest = (seed) => createHash('shake256', { outputLength: 256 }).update(seed).digest()
const from = (alphabet) => (length) =>
  [...digest(`${alphabet}${length}`).subarray(0, length)].map((byte) => alphabet[byte % alphabet.length]).join('')

export const mixed = from('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789')
export const upper = from('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567')
export const hex = from('0123456789abcdef')

export const PASSWORD = mixed(11)

/** Adds the digit that makes a number pass the Luhn check. */
export function card(start) {
  const doubled = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9]
  const sum = [...start]
    .reverse()
    .reduce((total, digit, place) => total + (place % 2 ? Number(digit) : doubled[digit]), 0)
  return start + ((10 - (sum % 10)) % 10)
}

const shaped = (prefix, secret, suffix = '') => ({ text: prefix + secret + suffix, secret })

/** `text` is the credential, and `secret` the part of it that must not be seen. */
export const CREDENTIALS = {
  'AWS access key': shaped('AKIA', upper(16)),
  'Google API key': shaped('AIza', mixed(35)),
  'Google access token': shaped('ya29.', mixed(90)),
  'Azure storage': shaped(
    'DefaultEndpointsProtocol=https;AccountName=shop;AccountKey=',
    mixed(86),
    '==;EndpointSuffix=x',
  ),
  'DigitalOcean token': shaped('dop_v1_', hex(64)),
  'Vault token': shaped('hvs.', mixed(90)),
  'Stripe key': shaped('sk_live_', mixed(24)),
  'Stripe webhook secret': shaped('whsec_', mixed(32)),
  'Square token': shaped('sq0atp-', mixed(22)),
  'Shopify token': shaped('shpat_', hex(32)),
  'Slack token': shaped('xoxb-1234567890-1234567890123-', mixed(24)),
  'Slack webhook': shaped('https://hooks.slack.com/services/T0123ABCD/B0123ABCD/', mixed(24)),
  'Discord webhook': shaped('https://discord.com/api/webhooks/1122334455667788990/', mixed(68)),
  'Telegram bot URL': shaped('https://api.telegram.org/bot123456789:AA', mixed(33), '/sendMessage'),
  'Twilio key': shaped('SK', hex(32)),
  'SendGrid key': shaped(`SG.${mixed(22)}.`, mixed(43)),
  'GitHub token': shaped('ghp_', mixed(36)),
  'GitHub fine-grained token': shaped(`github_pat_${mixed(22)}_`, mixed(59)),
  'GitLab token': shaped('glpat-', mixed(20)),
  'npm token': shaped('npm_', mixed(36)),
  'OpenAI key': shaped('sk-proj-', mixed(100)),
  'Anthropic key': shaped('sk-ant-api03-', mixed(93), 'AA'),
  'Hugging Face token': shaped('hf_', mixed(34)),
  'JSON web token': shaped(`${btoa('{"alg":"HS256"}')}.${btoa('{"sub":"12"}')}.`, mixed(43)),
  'token as the user of a URL': shaped('https://', hex(40), '@git.example/shop.git'),
  'ADO.NET connection string': shaped('Server=db;Database=shop;User Id=sa;Password=', PASSWORD, ';Encrypt=true'),
  'MongoDB URL': shaped('mongodb+srv://shop:', PASSWORD, '@cluster.example/shop'),
  'Visa card': shaped('', card('453201511283036')),
  'Mastercard in groups': shaped('', card('542523343010990').replace(/\d{4}(?!$)/g, '$& ')),
  'American Express card': shaped('', card('37424545540012')),
}
