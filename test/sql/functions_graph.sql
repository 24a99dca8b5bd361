-- The functions on nodes, relationships and paths.
\getenv abs_srcdir PG_ABS_SRCDIR
\i :abs_srcdir/include/expect.sql

CREATE TEMP VIEW graph AS
SELECT cypher.map('n', n, 'r', r, 'p', cypher.path(cypher.list(n, r, m)), 'q', cypher.path(cypher.list(n))) AS variables
FROM CAST('node(1, ["Person", "Admin"], {name: "Anne", age: 25})' AS cypher) n,
     CAST('relationship(7, "KNOWS", 1, 2, {since: 2020})' AS cypher) r,
     CAST('node(2, [], {})' AS cypher) m;

SELECT pg_temp.expect($$
[id(n), id(r), labels(n), type(r)] ==> [1, 7, ["Admin", "Person"], "KNOWS"]
[keys(n), keys(r), keys({b: 1, a: null}), keys({})] ==> [["age", "name"], ["since"], ["a", "b"], []]
[properties(n), properties(r), properties({a: null})] ==> [{age: 25, name: "Anne"}, {since: 2020}, {a: null}]
[x IN nodes(p) | id(x)] ==> [1, 2]
relationships(p) ==> [relationship(7, "KNOWS", 1, 2, {since: 2020})]
[length(p), path_length(p), cardinality(p)] ==> [1, 1, 3]
[length(q), size(nodes(q)), relationships(q)] ==> [0, 1, []]
[id(null), labels(null), type(null), keys(null), properties(null), nodes(null), length(null)] ==> [null, null, null, null, null, null, null]
[valueType(p), valueType([p, {}, r, n])] ==> ["PATH NOT NULL", "LIST<NODE NOT NULL | RELATIONSHIP NOT NULL | MAP NOT NULL | PATH NOT NULL> NOT NULL"]
[toStringOrNull(n), toIntegerOrNull(r)] ==> [null, null]
id({}) ==> ERROR 42804: argument 1 of id must be a node or a relationship, not a map
labels(r) ==> ERROR 42804: argument 1 of labels must be a node, not a relationship
type(n) ==> ERROR 42804: argument 1 of type must be a relationship, not a node
keys([]) ==> ERROR 42804: argument 1 of keys must be a map, a node or a relationship, not a list
nodes([n]) ==> ERROR 42804: argument 1 of nodes must be a path, not a list
length('abc') ==> ERROR 42804: argument 1 of length must be a path, not a string
size(p) ==> ERROR 42804: argument 1 of size must be a list, a string or a vector, not a path
isEmpty(n) ==> ERROR 42804: argument 1 of isEmpty must be a map, a list or a string, not a node
$$, 'SELECT cypher.eval(%L, variables)::text FROM graph');
