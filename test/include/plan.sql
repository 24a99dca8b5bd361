\set ECHO none
-- A plan's scans, joins and sorts, in words that don't vary between releases.
CREATE FUNCTION pg_temp.plan(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    RETURN string_agg(DISTINCT step, ', ' ORDER BY step)
    FROM jsonb_path_query(plan, 'strict $.** ? (exists (@."Node Type"))') node,
         LATERAL (SELECT CASE
             WHEN node ? 'Index Name' THEN (node ->> 'Index Name') || CASE WHEN node ? 'Index Cond' THEN '' ELSE ' in order' END
             WHEN node ->> 'Node Type' = 'Seq Scan' THEN 'scan ' || (node ->> 'Relation Name')
             WHEN node ->> 'Node Type' ~ 'Join|Loop|Sort|Gather' THEN lower(node ->> 'Node Type') END) s (step);
END $$;
\set ECHO all
