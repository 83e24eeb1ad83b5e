// An Express 4 program in callback style, on one MySQL connection and one Redis client.
var express = require('express')
var pool = require('mysql').createPool(Object.assign({ connectionLimit: 1 }, JSON.parse(process.env.MYSQL)))
var cache = require('redis').createClient(JSON.parse(process.env.REDIS))
var site = express()

site.get('/order/:id/:customer', function (req, res, next) {
  pool.getConnection(function (error, connection) {
    if (error) return next(error)
    connection.beginTransaction(function (error) {
      if (error) return next(error)
      connection.query('INSERT INTO items VALUES (?)', [req.params.id], function (error) {
        // The connection is neither rolled back nor released.
        if (error || req.params.customer === 'banned') return next(error || new Error('Banned'))
        cache.get(req.params.customer, function (error, stored) {
          if (error) return next(error)
          // An unknown customer throws here.
          var name = stored.toUpperCase()
          connection.commit(function (error) {
            connection.release()
            if (error) return next(error)
            res.send('Thank you, ' + name)
          })
        })
      })
    })
  })
})

site.post('/note', express.text(), function (req, res, next) {
  cache.set('note', req.body, function (error) {
    if (error) return next(error)
    res.sendStatus(201)
  })
})

site.use(function (error, _req, res, _next) {
  console.log('error page: ' + error.message)
  res.status(500).send('<h1>Sorry</h1>')
})

cache.set('ada', 'Ada', function () {
  var server = site.listen(0, '127.0.0.1', function () {
    console.log('port ' + server.address().port)
  })
})
