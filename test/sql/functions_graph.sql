-- The functions on nodes, relationships and paths.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/answers.sql

CREATE TEMP VIEW graph AS
SELECT cypher.map('n', n, 'r', r, 'p', cypher.path(cypher.list(n, r, m)), 'q', cypher.path(cypher.list(n))) AS variables
FROM CAST('node(1, ["Person", "Admin"], {name: "Anne", age: 25})' AS cypher) n,
     CAST('relationship(7, "KNOWS", 1, 2, {since: 2020})' AS cypher) r,
     CAST('node(2, [], {})' AS cypher) m;

SELECT * FROM pg_temp.each_line('SELECT cypher.eval(%L, variables)::text FROM graph', $$
[id(n), id(r), labels(n), type(r)]
[keys(n), keys(r), keys({b: 1, a: null}), keys({})]
[properties(n), properties(r), properties({a: null})]
[x IN nodes(p) | id(x)]
relationships(p)
[length(p), path_length(p), cardinality(p)]
[length(q), size(nodes(q)), relationships(q)]
[id(null), labels(null), type(null), keys(null), properties(null), nodes(null), length(null)]
[valueType(p), valueType([p, {}, r, n])]
[toStringOrNull(n), toIntegerOrNull(r)]
id({})
labels(r)
type(n)
keys([])
nodes([n])
length('abc')
size(p)
isEmpty(n)
$$);
