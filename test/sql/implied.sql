-- The other spellings that find a B-tree, a hash index, the default GIN class, pg_trgm's classes and
-- a partition, with default settings.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql
\i :srcdir/include/indexes_used.sql
\set found 'SELECT pg_temp.found(%L)'
\set filter 'SELECT pg_temp.found(''SELECT * FROM item WHERE '' || %L)'

CREATE EXTENSION pg_trgm;
CREATE TABLE item AS
SELECT i AS id, to_cypher(i) AS v, to_cypher(i) AS h, cypher.list(i, i + 1) AS l,
       cypher.map('k', i, 'name', 'San ' || md5(i::text), 'flag', i % 5000 = 0, 'text', 'On ' || md5(i::text) || '%') AS p,
       ('c' || i)::varchar AS code, (i / 10.0)::numeric AS amount, md5(i::text)::uuid AS token, date '2000-01-01' + i AS day
FROM generate_series(1, 20000) i;
CREATE INDEX by_v ON item (v);
CREATE INDEX by_h ON item USING hash (h);
CREATE INDEX by_l ON item USING gin (l);
CREATE INDEX by_tail ON item USING gin (cypher.tail(l));
CREATE INDEX by_round ON item (cypher.eval('n.k % 5000 = 1', cypher.map('n', p)));
CREATE INDEX by_loop ON item (cypher.eval('any(x IN l WHERE x % 5000 = 0)', cypher.map('l', l)));
CREATE INDEX by_p ON item USING gin (p);
CREATE INDEX by_name ON item ((p -> 'name'));
CREATE INDEX by_text ON item USING gin ((p ->> 'text') gin_trgm_ops);
CREATE INDEX by_id ON item (id);
CREATE INDEX by_code ON item (code);
CREATE INDEX by_amount ON item (amount);
CREATE INDEX by_token ON item USING hash (token);
CREATE INDEX by_day ON item (day);
CREATE TABLE few AS
SELECT v FROM cypher.unwind('[7, 8.0, 8.5, 1.0E30, NaN, "c7", "c\u0000", date("2000-01-08"), [7], 0.3,
                              "8f14e45f-ceea-167a-5a36-dedd4bea2543", "8F14E45F-CEEA-167A-5A36-DEDD4BEA2543"]') v;
VACUUM ANALYZE item, few;

SELECT * FROM pg_temp.expect($$
  v IN ('1', '2.0', '"a"') ==> 2 by by_v
  v = ANY ('{1, 2, NULL}'::bigint[]) ==> 2 by by_v
  v = ANY ($1::cypher[]) USING '{1, 2}' ==> 2 by by_v
  v = ANY ($1::int[]) USING '{{1}, {2}}' ==> 2 by by_v
  v = ANY ($1::int[]) USING NULL ==> 0 by by_v
  v IN ($1, $2) USING '1', '2' ==> 2 by by_v
  h IN ('1', '2') ==> 2 by by_h
  h = ANY ($1::float8[]) USING '{1, 2.5}' ==> 1 by by_h
  h <@ $1 USING '[1, 2]' ==> 2 by by_h
  v IN ('1', '2') OR h IN ('3', '4') OR id = 5 ==> 5 by by_h, by_id, by_v
  p -> 'name' =~ 'San 8f14e.*' ==> 1 by by_name
  p -> 'name' =~ $1 USING '\QSan \E(8f)14{1}e?.*' ==> 1 by by_name
  p -> 'name' =~ 'San 8f14e.*|.*' ==> 20000 by all item
  p -> 'k' = 7 ==> 1 by by_p
  p['k'] IN (7, 8) ==> 2 by by_p
  p -> 'k' = ANY ($1::int[]) USING '{7, 8}' ==> 2 by by_p
  cypher.test('n.flag', cypher.map('n', p)) ==> 4 by by_p
  cypher.test('any(x IN l WHERE x IN $list)', cypher.map('l', l, 'list', $1::cypher)) USING '[7, 70]' ==> 4 by by_l
  cypher.test('all(x IN $list WHERE x IN l)', cypher.map('l', l, 'list', '[7, 8]'::cypher)) ==> 1 by by_l
  cypher.test('any(x IN tail(l) WHERE x IN [7, 70])', cypher.map('l', l)) ==> 2 by by_tail
  cypher.test('size(name) > 0 AND any(x IN [7, 70] WHERE k = x)', p) ==> 2 by by_p
  cypher.test('size(n.text) > 0 AND n.name STARTS WITH s', cypher.map('n', p, 's', $1::text || 'e')) USING 'San 8f14' ==> 1 by by_name
  cypher.test('d <> 0 AND v = 14 / d', cypher.map('v', v, 'd', $1::int)) USING 2 ==> 1 by by_v
  cypher.test('d <> 0 AND v = 14 / d', cypher.map('v', v, 'd', $1::int)) USING 0 ==> 0 by by_v
  p -> 'text' @@ '8f14e45f' ==> 1 by by_text
  p -> 'text' @^ 'bea2543%' ==> 1 by by_text
  p -> 'text' @^ $1 USING 'bea254_%' ==> 0 by by_text
  p -> 'text' ^@ 'On 8f14e45f' ==> 1 by by_text
  p -> 'text' =~ '.*e45f.eea167.*' ==> 1 by by_text
  p -> 'text' =~ '(?i).*E45FCEEA.*' ==> 1 by by_text
  cypher.test('text CONTAINS "8f14e45f"', p) ==> 1 by by_text
  cypher.test('n.k > 0 AND n.text ENDS WITH "bea2543%"', cypher.map('n', p)) ==> 1 by by_text
  cypher.test('name =~ "San 8f14e.*"', p) ==> 1 by by_name
  cypher.eval('k', p) = 7 ==> 1 by by_p
  cypher.test('k = 7 OR name = "a"', p) ==> 1 by by_name, by_p
  cypher.test('m.k % 5000 = 1', cypher.map('m', p)) ==> 4 by by_round
  cypher.test('any(x IN l WHERE x % 5000 = 0)', cypher.map('l', l)) ==> 8 by by_loop
  cypher.test('flag', p) ==> 4 by by_p
  cypher.eval('n.k', cypher.map('n', p)) IN ('7', '8') ==> 2 by by_p
  p -> 'name' ^@ ANY (ARRAY['San 8f14e', 'San c81e728d', NULL]) ==> 2 by by_name
  p -> 'name' ^@ ANY (ARRAY[$1::text, 'San c81e728d']) USING 'San 8f14e' ==> 2 by by_name
  p -> 'text' @@ ALL (ARRAY['8f14e45f', 'bea2543']) ==> 1 by by_text
  v > ANY ('{19998, 19997}'::int[]) ==> 3 by by_v
  v < ALL ('{4, 3.5}'::cypher[]) ==> 3 by by_v
  v < ALL ('{}'::cypher[]) ==> 20000 by all item
  cypher.test('3 < id <= 7.5', cypher.map('id', id)) ==> 4 by by_id
  cypher.test('-1e30 < id < 3', cypher.map('id', id)) ==> 2 by by_id
  id > $1::cypher AND id < $2::cypher USING '19997.4', '1e30' ==> 3 by by_id
  amount <= '0.3'::cypher ==> 3 by by_amount
  day < 'date("2000-01-04")'::cypher ==> 2 by by_day
  id = '7.0'::cypher ==> 1 by by_id
  id <@ $1::cypher USING '[7, 8.5, "a"]' ==> 1 by by_id
  cypher.test('code IN ["c7", 7]', cypher.map('code', code)) ==> 1 by by_code
$$, :'filter');

SELECT * FROM pg_temp.expect($$
  SELECT * FROM few JOIN item ON few.v = id ==> 2 by all few, by_id
  SELECT * FROM few LEFT JOIN item ON few.v = id ==> 12 by all few, by_id
  SELECT * FROM few JOIN item ON code = few.v ==> 1 by all few, by_code
  SELECT * FROM few JOIN item ON few.v = amount ==> 4 by all few, by_amount
  SELECT * FROM few JOIN item ON few.v = token ==> 1 by all few, by_token
  SELECT * FROM few JOIN item ON few.v = day ==> 1 by all few, by_day
  SELECT * FROM few JOIN item ON few.v = p -> 'k' ==> 2 by all few, by_p
$$, :'found');

-- A view's column is a property, and the query reads one of that.
CREATE TABLE nested AS SELECT cypher.map('a', cypher.map('b', i)) AS p FROM generate_series(1, 20000) i;
CREATE INDEX by_b ON nested ((p -> 'a' -> 'b'));
ANALYZE nested;
CREATE VIEW twice AS SELECT p, p -> 'a' AS a FROM nested UNION ALL SELECT p, p -> 'a' FROM nested;
SELECT * FROM pg_temp.expect($$
  SELECT * FROM twice WHERE a['b'] = 5 ==> 2 by by_b
  SELECT * FROM twice WHERE a -> 'b' < 3 ==> 4 by by_b
  SELECT * FROM twice WHERE (p['a'])['b'] <@ '[1, 2, 3]' ==> 6 by by_b
$$, :'found');
DROP VIEW twice;
DROP TABLE nested;

-- Behind the index, a long list is hashed.
SELECT pg_temp.found(query), substring(pg_temp.explained(query, '') #>> '{0, Plan, Filter}' FROM 'equals_any|ANY') AS filter
FROM array_to_string(ARRAY(SELECT generate_series(1, 12)), ', ') list, LATERAL (VALUES ('IN (%s)'), ('= ANY (ARRAY[%s])')) t (test),
     format('SELECT * FROM item WHERE p -> ''k'' ' || test, list) query;

-- WHERE CURRENT OF stays a scan by TID.
BEGIN;
DECLARE one CURSOR FOR SELECT id FROM item WHERE id = 7 FOR UPDATE;
FETCH one;
UPDATE item SET h = '0' WHERE CURRENT OF one RETURNING id;
ROLLBACK;

-- Under row-level security.
CREATE ROLE regress_reader;
GRANT SELECT ON item TO regress_reader;
ALTER TABLE item ENABLE ROW LEVEL SECURITY;
CREATE POLICY visible ON item USING (id % 2 = 0);
SET ROLE regress_reader;
SELECT * FROM pg_temp.expect($$
  v < 5 ==> 2 by by_v
  v <@ $1 USING '[1, 2]' ==> 1 by by_v
  p -> 'name' ^@ 'San c81e728d' ==> 1 by by_name
  p @> '{k: 2}' ==> 1 by by_p
  l ? 2 ==> 1 by by_l
$$, :'filter');
RESET ROLE;
DROP TABLE item, few;
DROP ROLE regress_reader;
DROP EXTENSION pg_trgm;

-- A list with 20 paths equals a million others, of which the table has three.
CREATE TABLE walks AS
SELECT i AS id, cypher.eval('[j IN range(1, 20) | CASE WHEN j % i = 0 THEN path ELSE list END]',
                            cypher.map('i', i, 'path', 'path([node(1, [], {})])'::cypher, 'list', '[node(1, [], {})]'::cypher)) AS v
FROM generate_series(1, 3) i UNION ALL SELECT i, cypher.list(i) FROM generate_series(4, 5000) i;
CREATE INDEX by_btree ON walks (v DESC, id);
ANALYZE walks;
SELECT cypher.list(v, cypher.list(7)) AS wanted FROM walks WHERE id = 2 \gset
SELECT pg_temp.found(format('SELECT * FROM walks WHERE v <@ $1 USING %L', :'wanted')),
       pg_temp.found(format('SELECT * FROM walks WHERE v <@ %L AND id > 1', :'wanted'));
DROP INDEX by_btree;
CREATE INDEX by_hash ON walks USING hash (v);
SELECT pg_temp.found(format('SELECT * FROM walks WHERE v <@ $1 USING %L', :'wanted')),
       pg_temp.found(format('SELECT * FROM walks WHERE v <@ %L', :'wanted'));
DROP TABLE walks;

-- Pruning, when planning and when starting to run.
CREATE TABLE parts (p cypher, v cypher) PARTITION BY RANGE ((p -> 'k'));
CREATE TABLE strings PARTITION OF parts FOR VALUES FROM ('""') TO ('false') PARTITION BY RANGE ((p['k']));
CREATE TABLE a_to_m PARTITION OF strings FOR VALUES FROM (MINVALUE) TO ('"n"');
CREATE TABLE n_to_z PARTITION OF strings FOR VALUES FROM ('"n"') TO (MAXVALUE);
CREATE TABLE low PARTITION OF parts FOR VALUES FROM ('-Infinity') TO ('10');
CREATE TABLE middle PARTITION OF parts FOR VALUES FROM ('10') TO ('20');
CREATE TABLE high PARTITION OF parts FOR VALUES FROM ('20') TO (MAXVALUE) PARTITION BY HASH (v);
CREATE TABLE high_0 (v cypher, p cypher);
ALTER TABLE high ATTACH PARTITION high_0 FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE high_1 PARTITION OF high FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO parts SELECT cypher.map('k', k), k FROM cypher.unwind('["a", "x", 1, 9.5, 10, 15, 20, 25]') k;
SELECT * FROM pg_temp.expect($$
  p -> 'k' < 10 ==> 2 by all low
  10 >= p['k'] ==> 3 by all low, all middle
  p -> 'k' BETWEEN 12 AND 18 ==> 1 by all middle
  p -> 'k' > '"o"' ==> 1 by all n_to_z
  p -> 'k' ^@ 'x' OR p -> 'k' < 5 ==> 2 by all low, all n_to_z
  p -> 'k' IN ('1', '15') ==> 2 by all low, all middle
  p -> 'k' < 'true' ==> 0 by nothing
  cypher.test('size([n.k]) = 1 AND n.k < 10', cypher.map('n', p)) ==> 2 by all low
  cypher.test('k < 10', p) ==> 2 by all low
  cypher.eval('k', p) = 15 ==> 1 by all middle
  p -> 'k' < $1 USING '10' ==> 2 by all low
  p -> 'k' = $1 USING '"x"' ==> 1 by all n_to_z
  p -> 'k' >= $1::int AND p -> 'k' < $2::int USING 10, 20 ==> 2 by all middle
$$, 'SELECT pg_temp.found(''SELECT * FROM parts WHERE '' || %L)');
SELECT pg_temp.found('SELECT * FROM parts WHERE p -> ''k'' > 20 AND v = $1 USING ''25''') =
       '1 by all ' || tableoid::regclass AS prunes_by_hash
FROM parts WHERE v = 25;

-- A partition that is pruned isn't even locked, unless it is the first.
BEGIN;
UPDATE parts SET v = '0' WHERE p -> 'k' > 12 AND p -> 'k' < 18 RETURNING p;
SELECT relation::regclass FROM pg_locks
WHERE pid = pg_backend_pid() AND relation IN ('low'::regclass, 'middle'::regclass, 'high'::regclass);
ROLLBACK;
DROP TABLE parts;

-- A label test finds an index on labels().  One that leaves out the relationships can't answer for them.
CREATE TABLE entity AS
SELECT i AS id, cypher.node(i, ARRAY['All', 'L' || i % 1000], '{}'::cypher) AS n FROM generate_series(1, 5000) i;
CREATE TABLE mixed AS TABLE entity UNION ALL SELECT 0, cypher.relationship(0, 'L7', 1, 2, '{}'::cypher);
CREATE INDEX by_labels ON entity USING gin (cypher.labels(n));
CREATE INDEX of_nodes ON mixed USING gin (cypher.labels(n)) WHERE id > 0;
VACUUM ANALYZE entity, mixed;
SELECT * FROM pg_temp.expect($$
  entity WHERE cypher.test('n:L7', cypher.map('n', n)) ==> 5 by by_labels
  entity WHERE cypher.test('n:L7|L8', cypher.map('n', n)) ==> 10 by by_labels
  entity WHERE cypher.test('n:L7&!L8 AND id(n) > 7', cypher.map('n', n)) ==> 4 by by_labels
  entity WHERE cypher.test('n:L7|!L8', cypher.map('n', n)) ==> 4995 by all entity
  entity WHERE cypher.test('n:L7|%', cypher.map('n', n)) ==> 5000 by all entity
  entity WHERE cypher.test('NOT n:L7', cypher.map('n', n)) ==> 4995 by all entity
  entity WHERE cypher.test('CASE id(n) WHEN 7 THEN n:L8 ELSE n:L7 END', cypher.map('n', n)) ==> 4 by all entity
  mixed WHERE cypher.test('n:L7', cypher.map('n', n)) ==> 6 by all mixed
  mixed WHERE id > 0 AND cypher.test('n:L7', cypher.map('n', n)) ==> 5 by of_nodes
$$, 'SELECT pg_temp.found(''SELECT * FROM '' || %L)');
DROP TABLE entity, mixed;
