CREATE FUNCTION cypher_internal.gin_extract_value(cypher, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_gin_extract_value' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.gin_extract_value IS 'the GIN keys of a value';

CREATE FUNCTION cypher_internal.gin_extract_query(cypher, internal, int2, internal, internal, internal, internal)
  RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_gin_extract_query' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.gin_extract_query IS 'the GIN keys of a query';

CREATE FUNCTION cypher_internal.gin_triconsistent(internal, int2, cypher, int4, internal, internal, internal)
  RETURNS "char"
  AS 'MODULE_PATHNAME', 'cypher_gin_triconsistent' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.gin_triconsistent IS 'whether a row with these GIN keys could match';

-- The strategy numbers are those of jsonb's operators.
CREATE OPERATOR CLASS cypher_ops DEFAULT FOR TYPE cypher USING gin AS
  OPERATOR 7 @>,
  OPERATOR 9 ?,
  FUNCTION 1 pg_catalog.btint4cmp(int4, int4),
  FUNCTION 2 cypher_internal.gin_extract_value(cypher, internal, internal),
  FUNCTION 3 cypher_internal.gin_extract_query(cypher, internal, int2, internal, internal, internal, internal),
  FUNCTION 6 cypher_internal.gin_triconsistent(internal, int2, cypher, int4, internal, internal, internal),
  STORAGE int4;
COMMENT ON OPERATOR CLASS cypher_ops USING gin IS 'the properties of maps and the elements of lists';
COMMENT ON OPERATOR FAMILY cypher_ops USING gin IS 'the properties of maps and the elements of lists';
