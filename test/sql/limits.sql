-- Large values work, and past a limit the answer is an error.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

CREATE FUNCTION pg_temp.nested(opening text, depth int, core text, closing text) RETURNS text
RETURN repeat(opening, depth) || core || repeat(closing, depth);

-- Nesting.
SELECT * FROM pg_temp.expect($$
  length(pg_temp.nested('[', 1000, '1', ']')::cypher::text) ==> 2001
  length(pg_temp.nested('{a: ', 1000, 'point({x: 1, y: 2})', '}')::cypher::json::text) ==> 7034
  pg_temp.nested('[', 1000, '1', ']')::cypher = pg_temp.nested('[', 1000, '1.0', ']')::cypher ==> true
  pg_temp.nested('[', 1001, '1', ']')::cypher ==> ERROR 54001
  pg_temp.nested('[', 1000000, '', '')::cypher ==> ERROR 54001
  pg_temp.nested('date(', 1000000, '', '')::cypher ==> ERROR 54001
  cypher.list(pg_temp.nested('[', 1000, '1', ']')::cypher) ==> ERROR 54001
  cypher.list(cypher.node(1, '[]', pg_temp.nested('{a: ', 1000, '1', '}')::cypher)) ==> ERROR 54001
  cypher.eval(pg_temp.nested('(', 500, '1', ')')) ==> 1
  length(cypher.eval(pg_temp.nested('[', 500, '1', ']'))::text) ==> 1001
  cypher.eval(pg_temp.nested('(', 100000, '1', ')')) ==> ERROR 54001
  cypher.eval(pg_temp.nested('NOT ', 100000, 'true', '')) ==> ERROR 54001
  cypher.eval(pg_temp.nested('CASE 1 WHEN ', 100000, '', '')) ==> ERROR 54001
  cypher.eval('null:' || repeat('!', 100000) || 'A') ==> ERROR 54001
  cypher.eval('1 :: ' || repeat('LIST<', 100000)) ==> ERROR 54001
  cypher.eval('null' || repeat('.a', 1000000)) ==> ERROR 54001
  cypher.eval('reduce(l = [], i IN range(1, 1000000) | [l])') ==> ERROR 54001
$$);

-- Size.
SELECT * FROM pg_temp.expect($$
  cypher.size(cypher.range(1, 4000000)::text::cypher + 0) ==> 4000001
  SELECT ('{' || string_agg(format('k%s: %s', i, i), ', ') || '}')::cypher -> 'k299999' FROM generate_series(1, 300000) i ==> 299999
  cypher.eval('1' || repeat(' + 1', 99999)) ==> 100000
  cypher.test('x' || repeat(' + x', 1999) || ' = 4000', cypher.map('x', random()::int * 0 + 2)) ==> true
  cypher.test('0' || repeat(' <= 0', 99999)) ==> true
  cypher.eval('size(s' || repeat(' + s', 1999) || ')', cypher.map('s', repeat('x', 10000))) ==> 20000000
  cypher.eval('size(reduce(l = [], i IN range(1, 1000000) | l + i))') ==> 1000000
  cypher.eval('size([x IN l WHERE x IN l])', cypher.map('l', cypher.range(1, 1000000))) ==> 1000000
  to_cypher(repeat('a', 4000000)) @@ (repeat('a', 2000000) || 'b') ==> false
  cypher.eval('reduce(l = [0], i IN range(1, 99) | [l, l])') ==> ERROR 54000
  cypher.eval('reduce(s = "x", i IN range(1, 99) | s + s)') ==> ERROR 54000
  cypher.eval('[i IN range(1, 999) | s]', cypher.map('s', repeat('x', 1000000))) ==> ERROR 54000
  cypher.eval('[' || repeat('size(s + s), ', 99) || '0]', cypher.map('s', repeat('x', 20000000))) ==> ERROR 54000
  to_cypher(repeat('x', 135000000)) ==> ERROR 54000
  cypher.eval(repeat(' ', 17000000) || '1') ==> ERROR 54000
$$);
