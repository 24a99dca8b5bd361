-- Equality, comparability, equivalence and orderability.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

SELECT * FROM pg_temp.expect_operators($$
  1  =  1.0 ==> true
  0  =  -0.0 ==> true
  9007199254740993  =  9007199254740992.0 ==> false
  9223372036854775807  =  9223372036854775808.0 ==> false
  NaN  =  NaN ==> false
  NaN  <>  NaN ==> true
  1  =  "1" ==> false
  1  <>  "1" ==> true
  null  =  null ==> null
  1  <>  null ==> null
  [1, null]  =  [1, 2] ==> null
  [1, null]  =  [2, 2] ==> false
  [1, null]  =  [1] ==> false
  [NaN]  =  [NaN] ==> false
  {a: 1}  =  {a: 1.0} ==> true
  {a: null}  =  {a: 1} ==> null
  {a: null}  =  {b: null} ==> false
  node(1, ["A"], {})  =  node(1, ["B"], {x: 1}) ==> true
  node(1, [], {})  =  relationship(1, "T", 1, 1, {}) ==> false
  path([node(1, [], {})])  =  [node(1, [], {})] ==> true
  {p: path([node(1, [], {})])}  =  {p: [node(1, [], {})]} ==> true
  path([node(1, [], {})])  =  [null] ==> null
$$);

SELECT * FROM pg_temp.expect_operators($$
  1  <  1.5 ==> true
  9007199254740992.0  <  9007199254740993 ==> true
  -9223372036854775808  <=  -9223372036854775808.0 ==> true
  Infinity  <  NaN ==> true
  NaN  >=  1 ==> true
  NaN  <=  NaN ==> false
  NaN  >  NaN ==> false
  "B"  <  "a" ==> true
  "\uFFFF"  <  "😀" ==> true
  "a"  <  "a\u0000" ==> true
  false  <  true ==> true
  1  <  "a" ==> null
  true  >  0 ==> null
  null  <  1 ==> null
  [1]  <  [1, null] ==> true
  [1, null]  <  [2, null] ==> true
  [null]  <=  [null] ==> null
  [1, "a"]  <  [1, 2] ==> null
  [NaN]  <=  [NaN] ==> null
  {z: 9}  <  {a: 1, b: 1} ==> true
  {a: 9}  <  {b: 1} ==> true
  {a: 1}  <  {a: "x"} ==> null
  node(1, [], {})  <  node(2, [], {}) ==> true
  path([node(1, [], {})])  <=  [node(1, [], {})] ==> null
$$);

SELECT * FROM pg_temp.expect_operators($$
  1  #=#  1.0 ==> true
  NaN  #=#  NaN ==> true
  [null]  #=#  [null] ==> true
  [null]  #<>#  [1] ==> true
  path([node(1, [], {})])  #=#  [node(1, [], {})] ==> false
  "a"  #<#  1 ==> true
  [1]  #<#  [null] ==> true
  NaN  #>#  Infinity ==> true
  -0.0  #>=#  0 ==> true
  0  #<=#  -0.0 ==> true
$$);

-- IN, and a pattern's property map.
SELECT * FROM pg_temp.expect_operators($$
  2  <@  [1, 2.0] ==> true
  2  <@  [1, null] ==> null
  2  <@  [null, 2] ==> true
  null  <@  [] ==> false
  null  <@  [1] ==> null
  1  <@  null ==> null
  1  <@  1 ==> ERROR 42804
  NaN  <@  [NaN] ==> false
  [1]  <@  [[null]] ==> null
  [1, 2]  <@  [[null], 3, 4, 5, 6, 7] ==> false
  [1]  <@  [[null], 3, 4, 5, 6, 7] ==> null
  [null]  <@  [[1], 3, 4, 5, 6, 7] ==> null
  [node(1, [], {})]  <@  [path([node(1, [], {})]), 3, 4, 5, 6, 7] ==> true
  [1, 2]  ?  2 ==> true
  []  ?  null ==> false
  {a: 1, b: 2}  @>  {a: 1.0} ==> true
  {a: 1}  @>  {} ==> true
  {a: 1}  @>  {b: 2} ==> null
  {a: 1}  @>  {a: 2, b: 2} ==> false
  {a: [1, 2]}  @>  {a: [1]} ==> false
  node(1, [], {a: 1})  @>  {a: 1} ==> true
  date("1984-10-11")  @>  {year: 1984} ==> true
  [1]  @>  [1] ==> ERROR 42804
$$);

-- A list that comes as a parameter is cached, yet can change between calls.
DO $$
DECLARE
    answers text := '';
    list cypher;
BEGIN
    FOREACH list IN ARRAY '{"[1,2,3,4,5,6]","[1,2,3,4,5,6]","[1,2,3,4,5,6]","[7,2,3,4,5,6]","[7,2,3,4,5,6]"}'::cypher[] LOOP
        answers := answers || (1 <@ list)::int;
    END LOOP;
    RAISE NOTICE '%', answers;
END $$;

-- So can one that a subquery gets from its outer row, toasted or not.
CREATE TEMP TABLE lists AS
SELECT cypher.range(first, last) AS list FROM (VALUES (1, 9), (2, 10), (1, 50000), (2, 50001)) t (first, last);
SELECT (SELECT count(*) FROM generate_series(1, 5) i WHERE i <@ list) AS members FROM lists;

-- ORDER BY, DISTINCT, GROUP BY, UNION, UNIQUE, min and max.
CREATE TEMP TABLE mixed AS SELECT v FROM cypher.unwind($$[
  NaN, 1.5, null, true, "b", duration("P1D"), localtime("12:00"), time("12:00Z"), date("1984-10-11"),
  localdatetime("1984-10-11T12:00"), datetime("1984-10-11T12:00Z"), point({x: 1, y: 2}),
  path([node(1, [], {})]), [1, null], [1], relationship(1, "T", 1, 2, {}), node(2, [], {}), {a: 1, b: 1},
  {z: 1}, 1, "B", false]$$) v;
SELECT v FROM mixed ORDER BY v;
SELECT min(v), max(v) FROM mixed;
SELECT count(*) FROM cypher.unwind('[1, 1, 1.0, NaN, NaN, [null], [null], 0, -0.0, "1"]') v GROUP BY v ORDER BY v;
SELECT count(DISTINCT v) FROM cypher.unwind('[1, 1.0, NaN, NaN, "1", null]') v;
SELECT count(*) FROM (SELECT '1'::cypher UNION SELECT '1.0' UNION SELECT '"1"') t;
CREATE TEMP TABLE unique_values (v cypher UNIQUE);
INSERT INTO unique_values VALUES ('1'), ('1.0');

SELECT amname, opcname, amvalidate(c.oid) FROM pg_opclass c JOIN pg_am a ON a.oid = opcmethod
WHERE opcintype::regtype::text LIKE 'cypher%' ORDER BY 1, 2;
