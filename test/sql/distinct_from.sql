-- IS DISTINCT FROM is equivalence, wherever it stands and whatever the planner folds.
\getenv srcdir PG_ABS_SRCDIR
\i :srcdir/include/expect.sql

-- The questions are "value  value".  Each is asked in all these ways, in each dialect.
CREATE TEMP TABLE way (query) AS VALUES
  ('SELECT %s IS DISTINCT FROM %s'),
  ('SELECT NOT (%s IS NOT DISTINCT FROM %s)'),
  ('SELECT a IS DISTINCT FROM b FROM (SELECT %s a, %s b) t'),
  ('SELECT a IS DISTINCT FROM b FROM (SELECT %s a, %s b OFFSET 0) t'),
  ('SELECT a IS DISTINCT FROM b FROM (VALUES (%s, %s)) t (a, b)'),
  ('WITH t AS (SELECT %s a, %s b) SELECT (SELECT a IS DISTINCT FROM b) FROM t'),
  ('SELECT bool_and(a IS DISTINCT FROM %2$s) FROM (SELECT %1$s a UNION ALL SELECT %1$s) t'),
  ('SELECT count(*) = 1 FROM one WHERE coalesce(%s, v) IS DISTINCT FROM %s'),
  ('SELECT (%s, 1) IS DISTINCT FROM (%s, 1)'),
  ('SELECT differs(%s::cypher, %s::cypher)'),
  ('SELECT differs_atomic(%s::cypher, %s::cypher)'),
  ('SELECT differs_plpgsql(%s::cypher, %s::cypher)'),
  ('SELECT * FROM differs_in_rows(%s::cypher, %s::cypher)');

CREATE TEMP TABLE one AS SELECT NULL::cypher AS v;
CREATE FUNCTION differs(a cypher, b cypher) RETURNS boolean LANGUAGE sql AS 'SELECT a is Distinct
  from b';
CREATE FUNCTION differs_atomic(a cypher, b cypher) RETURNS boolean LANGUAGE sql RETURN a IS DISTINCT FROM b;
CREATE FUNCTION differs_plpgsql(a cypher, b cypher) RETURNS boolean LANGUAGE plpgsql
  AS 'BEGIN RETURN a IS DISTINCT FROM b; END';
CREATE FUNCTION differs_in_rows(a cypher, b cypher) RETURNS SETOF boolean LANGUAGE sql STABLE
  AS 'SELECT a IS DISTINCT FROM b';

CREATE FUNCTION pg_temp.ask(a text, b text) RETURNS text LANGUAGE plpgsql SET search_path = public AS $$
DECLARE
    path text;
    answers text[];
BEGIN
    FOREACH path IN ARRAY '{public, "cypher_strict, public", "cypher_neo4j, public"}'::text[] LOOP
        PERFORM set_config('search_path', path, true);
        answers := answers || ARRAY(SELECT pg_temp.outcome(format(query, a, b))::boolean::text FROM way);
    END LOOP;
    RETURN string_agg(DISTINCT answer, ' or ') FROM unnest(answers) answer;
END $$;

SELECT pg_temp.expect($$
  '[null]'::cypher  '[null]'::cypher                    ==> false
  '[1, null]'::cypher  '[1, 2]'::cypher                 ==> true
  '{note: null}'::cypher  '{note: "hi"}'::cypher        ==> true
  '{a: [NaN]}'::cypher  '{a: [NaN]}'::cypher            ==> false
  '1'::cypher  '1.0'::cypher                            ==> false
  '1'::cypher  '"1"'::cypher                            ==> true
  'NaN'::cypher  'NaN'::float8                          ==> false
  'NaN'::cypher  1                                      ==> true
  '"a"'::cypher  1                                      ==> true
  '1'::cypher  NULL::cypher                             ==> true
  NULL::cypher  NULL::int                               ==> false
  'date("2020-01-01")'::cypher  date '2020-01-01'       ==> false
  'date("2020-01-01")'::cypher  time '12:00'            ==> true
  'duration("P1D")'::cypher  'PT24H'::cypher_duration   ==> true
$$, 'SELECT pg_temp.ask(p[1], p[2]) FROM regexp_split_to_array(%L, ''  +'') p');

-- A path equals its list, and is distinct from it.
SELECT p = cypher.nodes(p) AS equal, p IS DISTINCT FROM cypher.nodes(p) AS is_distinct
FROM (SELECT 'path([node(1, [], {})])'::cypher p) t;

PREPARE probe (cypher, cypher) AS SELECT $1 IS DISTINCT FROM $2 AS is_distinct;
EXECUTE probe('[null]', '[null]');
SET plan_cache_mode = force_generic_plan;
EXECUTE probe('[null]', '[1]');
RESET plan_cache_mode;

-- An upsert and a trigger that it guards.
CREATE TEMP TABLE note (id int PRIMARY KEY, props cypher, changes int DEFAULT 0);
CREATE FUNCTION pg_temp.count_change() RETURNS trigger LANGUAGE plpgsql
  AS 'BEGIN NEW.changes := OLD.changes + 1; RETURN NEW; END';
CREATE TRIGGER count_change BEFORE UPDATE ON note
  FOR EACH ROW WHEN (OLD.props IS DISTINCT FROM NEW.props) EXECUTE FUNCTION pg_temp.count_change();
INSERT INTO note VALUES (1, '{note: null}'), (2, '{note: null}');
INSERT INTO note VALUES (1, '{note: "hi"}'), (2, '{note: null}')
  ON CONFLICT (id) DO UPDATE SET props = excluded.props WHERE note.props IS DISTINCT FROM excluded.props;
TABLE note ORDER BY id;

-- It still matches an index's predicate, and a grouping set's expression.
CREATE INDEX note_unread ON note (changes) WHERE props -> 'read' IS DISTINCT FROM true;
SET enable_seqscan = off;
SET enable_bitmapscan = off;
EXPLAIN (COSTS OFF) SELECT changes FROM (SELECT * FROM note) n WHERE props -> 'read' IS DISTINCT FROM true;
RESET ALL;
SELECT coalesce(props, '1') IS DISTINCT FROM 1 AS other, count(*) FROM note GROUP BY ROLLUP (1) ORDER BY 1;

DROP FUNCTION differs, differs_atomic, differs_plpgsql, differs_in_rows;
