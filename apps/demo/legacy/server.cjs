var shop = require('./storefront.cjs')

var server = shop.listen(process.env.PORT || 3000, '127.0.0.1', function () {
  console.log('The shop is open at http://127.0.0.1:' + server.address().port)
})
