var fs = require('node:fs')
var path = require('node:path')
var Database = require('libsql')

var storage = process.env.SHOP_STORAGE || path.join(__dirname, '..', 'storage')
fs.mkdirSync(storage, { recursive: true })

var db = new Database(path.join(storage, 'shop.db'))
db.exec(fs.readFileSync(path.join(__dirname, 'schema.sql'), 'utf8'))

exports.storage = storage
exports.db = db
