var util = require('node:util')

function OutOfStockError(sku) {
  Error.captureStackTrace(this, OutOfStockError)
  this.name = 'OutOfStockError'
  this.message = 'Sorry, "' + sku + '" is sold out.'
}
util.inherits(OutOfStockError, Error)

function PageMovedError(location) {
  Error.captureStackTrace(this, PageMovedError)
  this.name = 'PageMovedError'
  this.message = 'This page has moved.'
  this.location = location
}
util.inherits(PageMovedError, Error)

exports.OutOfStockError = OutOfStockError
exports.PageMovedError = PageMovedError
