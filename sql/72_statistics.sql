CREATE FUNCTION cypher_internal.cypher_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_analyze' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.cypher_analyze IS 'gathers the statistics of a column and of its properties';

ALTER TYPE cypher SET (ANALYZE = cypher_internal.cypher_analyze);

CREATE FUNCTION cypher.property_stats("table" regclass, "column" text)
  RETURNS TABLE (path text[], share real, kinds text[], distinct_values bigint)
  AS 'MODULE_PATHNAME', 'cypher_property_stats' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED ROWS 100;
COMMENT ON FUNCTION cypher.property_stats IS 'the properties that ANALYZE found in a column';
