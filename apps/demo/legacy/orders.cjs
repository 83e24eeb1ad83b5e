var db = require('./db.cjs').db
var OutOfStockError = require('./errors.cjs').OutOfStockError

// Call inside a transaction. Calls back with the new order's id.
exports.place = function (order, callback) {
  var taken = db
    .prepare('UPDATE products SET stock = stock - ? WHERE sku = ? AND stock >= ?')
    .run(order.quantity, order.sku, order.quantity)
  if (taken.changes === 0) return callback(new OutOfStockError(order.sku))
  var id = db.prepare('INSERT INTO orders (sku, quantity) VALUES (?, ?)').run(order.sku, order.quantity).lastInsertRowid
  // The shop's oldest bug: not every order has an address.
  db.prepare('UPDATE orders SET city = ? WHERE id = ?').run(order.address.city, id)
  callback(null, id)
}

exports.count = function () {
  return db.prepare('SELECT count(*) AS n FROM orders').get().n
}
