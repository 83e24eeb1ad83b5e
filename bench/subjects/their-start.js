import closeWithGrace from 'close-with-grace'
import dotenv from 'dotenv'
import pino from 'pino'

dotenv.config({ quiet: true })
closeWithGrace({ delay: 8000, logger: pino() }, async () => {})
