-- A shop's database as the first release stored it. Never edit this: add a file for a later format.
CREATE TABLE products (sku TEXT PRIMARY KEY, stock INTEGER NOT NULL);
CREATE TABLE orders (id INTEGER PRIMARY KEY, sku TEXT NOT NULL REFERENCES products, quantity INTEGER NOT NULL, city TEXT);
INSERT INTO products VALUES ('atlas', 10), ('almanac', 10), ('first-folio', 0);
INSERT INTO orders VALUES (1, 'atlas', 1, 'Ghent');
