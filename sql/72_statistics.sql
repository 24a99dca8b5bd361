CREATE FUNCTION cypher_internal.cypher_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_analyze' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.cypher_analyze IS 'gathers the statistics of a column and of its properties';

ALTER TYPE cypher SET (ANALYZE = cypher_internal.cypher_analyze);

CREATE FUNCTION cypher.property_stats("table" regclass, "column" text)
  RETURNS TABLE (path text[], share real, kinds text[], distinct_values bigint)
  AS 'MODULE_PATHNAME', 'cypher_property_stats' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED ROWS 100;
COMMENT ON FUNCTION cypher.property_stats IS 'the properties that ANALYZE found in a column';

CREATE FUNCTION cypher_internal.quantifier_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_quantifier_support' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.quantifier_support IS 'estimates any() and all() in Cypher text';

ALTER FUNCTION cypher_internal.test(text, cypher, text) SUPPORT cypher_internal.quantifier_support;
