\set ECHO none
-- The indexes that a plan searches and the tables that it reads whole, in words that don't vary
-- between releases.  "query USING arguments" asks for a generic plan.
CREATE FUNCTION pg_temp.explained(question text, options text) RETURNS jsonb
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan SET max_parallel_workers_per_gather = 0 AS $$
DECLARE
    arguments text := coalesce('(' || nullif(split_part(question, ' USING ', 2), '') || ')', '');
    plan jsonb;
BEGIN
    DEALLOCATE ALL;
    EXECUTE 'PREPARE question AS ' || split_part(question, ' USING ', 1);
    EXECUTE format('EXPLAIN (%s FORMAT JSON) EXECUTE question %s', options, arguments) INTO plan;
    RETURN plan;
END $$;

CREATE FUNCTION pg_temp.scans(plan jsonb) RETURNS text LANGUAGE sql AS $$
    SELECT coalesce(string_agg(DISTINCT scan, ', ' ORDER BY scan), 'nothing')
    FROM jsonb_path_query(plan, 'strict $.** ? (exists (@."Node Type"))') node,
         LATERAL (SELECT CASE WHEN node ? 'Index Cond' THEN node ->> 'Index Name'
                              WHEN node ->> 'Node Type' ~ '^(Seq|Index)' THEN 'all ' || (node ->> 'Relation Name') END) s (scan)
$$;

-- "rows by scans"
CREATE FUNCTION pg_temp.found(question text) RETURNS text LANGUAGE sql AS $$
    SELECT (plan #>> '{0, Plan, Actual Rows}')::numeric::int || ' by ' || pg_temp.scans(plan)
    FROM pg_temp.explained(question, 'ANALYZE,') plan
$$;

-- The rows that the indexes hand to the filter.
CREATE FUNCTION pg_temp.candidates(question text) RETURNS int LANGUAGE sql AS $$
    SELECT sum((node ->> 'Actual Rows')::numeric)
    FROM jsonb_path_query(pg_temp.explained(question, 'ANALYZE,'),
                          'strict $.** ? (@."Node Type" == "Bitmap Index Scan")') node
$$;
\set ECHO all
