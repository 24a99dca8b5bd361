\set ECHO none
-- The planner's estimate of the rows of a query, and the true number.

CREATE FUNCTION pg_temp.estimate(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    plan jsonb;
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    RETURN plan #>> '{0, Plan, Plan Rows}';
END $$;

CREATE FUNCTION pg_temp.actual(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    actual numeric;
BEGIN
    EXECUTE format('SELECT count(*) FROM (%s) t', query) INTO actual;
    RETURN actual;
END $$;

-- The factor by which a figure is off.  A few rows more or less don't count.
CREATE FUNCTION pg_temp.error(figure numeric, truth numeric) RETURNS numeric LANGUAGE sql
AS $$ SELECT greatest((figure + 3) / (truth + 3), (truth + 3) / (figure + 3)) $$;

-- "close" for an estimate within a factor of two.
CREATE FUNCTION pg_temp.judge(query text) RETURNS text LANGUAGE sql AS $$
    SELECT CASE WHEN pg_temp.error(estimate, actual) <= 2 THEN 'close' ELSE format('%s for %s', estimate, actual) END
    FROM pg_temp.estimate(query) estimate, pg_temp.actual(query) actual
$$;
\set ECHO all
