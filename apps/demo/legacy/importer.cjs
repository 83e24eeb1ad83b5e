var fs = require('node:fs')
var path = require('node:path')
var readline = require('node:readline')
var shop = require('./db.cjs')
var orders = require('./orders.cjs')

var lockPath = path.join(shop.storage, 'import.lock')
exports.lockPath = lockPath

// Throws if another import is running, or if one crashed and left its lock behind.
exports.lock = function () {
  fs.writeFileSync(lockPath, String(process.pid), { flag: 'wx' })
}

// Reads one JSON order a line from a file, or from stdin for "-". The caller commits.
exports.importOrders = function (file, callback) {
  var lines = readline.createInterface({ input: file === '-' ? process.stdin : fs.createReadStream(file) })
  var stopped = false
  function stop(error) {
    if (stopped) return
    stopped = true
    lines.close()
    callback(error)
  }
  shop.db.exec('BEGIN')
  lines.on('line', function (line) {
    if (stopped || line.trim() === '') return
    orders.place(JSON.parse(line.trim()), function (error, id) {
      if (error) return stop(error)
      console.log('placed order ' + id)
    })
  })
  lines.on('error', stop)
  lines.on('close', stop)
}

exports.commit = function () {
  shop.db.exec('COMMIT')
  fs.unlinkSync(lockPath)
  console.log('committed')
}
