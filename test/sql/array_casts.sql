-- Casts of lists and vectors to arrays.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT pg_temp.expect($$
'["a b", null, "NULL", "é"]'::cypher::text[] ==> {"a b",NULL,"NULL",é}
'[9223372036854775807, 2.5, 3.5, null]'::cypher::bigint[] ==> {9223372036854775807,2,4,NULL}
'[0.1, 16777217, NaN, -Infinity]'::cypher::real[] ==> {0.1,1.6777216e+07,NaN,-Infinity}
'[0.1, 1]'::cypher::float8[] ==> {0.1,1}
'[true, null, false]'::cypher::boolean[] ==> {t,NULL,f}
'[1, "a", [2, null], null]'::cypher::cypher[] ==> {1,"\"a\"","[2, null]",NULL}
'[]'::cypher::bigint[] = '{}' ==> true
NULL::cypher::text[] ==> null
'vector([0.1, -2], 2, FLOAT32)'::cypher::real[] ==> {0.1,-2}
'vector([0.1], 1, FLOAT32)'::cypher::float8[] ==> {0.10000000149011612}
'vector([9007199254740993], 1, INT)'::cypher::bigint[] ==> {9007199254740993}
'vector([1], 1, FLOAT)'::cypher::cypher[] ==> {1.0}
'[1, "2"]'::cypher::bigint[] ==> ERROR 42804: wrong element at index 1: cannot cast a Cypher string to type bigint. It would be element 2 of the array.
'["a", "b", 3]'::cypher::text[] ==> ERROR 42804: wrong element at index 2: cannot cast a Cypher integer to type text. It would be element 3 of the array.
'[1e300]'::cypher::real[] ==> ERROR 22003: wrong element at index 0: value out of range: overflow. It would be element 1 of the array.
'[1, NaN]'::cypher::bigint[] ==> ERROR 22003
'["\u0000"]'::cypher::text[] ==> ERROR 22P05
'[[1]]'::cypher::float8[] ==> ERROR 42804
'vector([1], 1, INT)'::cypher::boolean[] ==> ERROR 42804
'1'::cypher::cypher[] ==> ERROR 42804: cannot cast a Cypher integer to type cypher[]
$$);

-- A cast of an array still goes element by element, and no operand becomes an array by itself.
SELECT pg_temp.expect($$
ARRAY['["a"]'::cypher, '"b"']::text[] ==> {"[\"a\"]","\"b\""}
ARRAY['[1]'::cypher]::cypher[] ==> {[1]}
'{1, 2}'::cypher[]::bigint[] ==> {1,2}
'[1]'::cypher || '{[2]}'::cypher[] ==> {[1],[2]}
cardinality('[1]'::cypher) ==> ERROR 42883
$$);

-- They are immutable, and apply on assignment.
CREATE TEMP TABLE tagged (props cypher, copied text[], tags text[] GENERATED ALWAYS AS ((props -> 'tags')::text[]) STORED);
CREATE INDEX ON tagged USING gin (((props -> 'tags')::text[]));
INSERT INTO tagged SELECT p, p -> 'tags' FROM cypher.unwind('[{tags: ["a", "b"]}, {tags: ["c"]}, {}]') p;
SET enable_seqscan = off;
SELECT copied, tags FROM tagged WHERE (props -> 'tags')::text[] @> '{b}';
