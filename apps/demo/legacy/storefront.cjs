var crypto = require('node:crypto')
var fs = require('node:fs')
var path = require('node:path')
var express = require('express')
var session = require('express-session')
var db = require('./db.cjs').db
var PageMovedError = require('./errors.cjs').PageMovedError
var orders = require('./orders.cjs')

var page = fs.readFileSync(path.join(__dirname, 'storefront.html'), 'utf8')
var shop = express()
shop.use(express.urlencoded({ extended: false }))
shop.use(session({ secret: crypto.randomUUID(), resave: false, saveUninitialized: false }))

shop.get('/', function (req, res) {
  res.send(page.replace('{{all}}', orders.count()).replace('{{yours}}', req.session.orders || 0))
})

shop.post('/checkout', function (req, res, next) {
  var quantity = Number(req.body.quantity)
  if (!Number.isInteger(quantity) || quantity < 1) {
    var error = new Error('The quantity must be a whole number, 1 or more.')
    error.status = 400
    return next(error)
  }
  var address = req.body.city ? { city: String(req.body.city) } : undefined
  req.session.orders = (req.session.orders || 0) + 1
  db.exec('BEGIN')
  orders.place({ sku: String(req.body.sku), quantity: quantity, address: address }, function (error, id) {
    if (error) return next(error)
    db.exec('COMMIT')
    // The warehouse takes a moment to confirm.
    setTimeout(function () {
      res.redirect(303, '/?placed=' + id)
    }, 25)
  })
})

shop.get('/catalogue.php', function () {
  throw new PageMovedError('/')
})

shop.get('/reviews', function (_req, res) {
  res.json(db.prepare('SELECT * FROM reviews').all())
})

shop.get('/recommendations', async function (req, res) {
  var history = await Promise.resolve(req.session.history)
  res.json(history.slice(0, 3))
})

shop.get('/newsletter', function (req, res) {
  setTimeout(function () {
    res.send('Sent to ' + req.session.user.email)
  }, 10)
})

shop.use(function (_req, _res, next) {
  var error = new Error('There is no such page.')
  error.status = 404
  next(error)
})

module.exports = shop
