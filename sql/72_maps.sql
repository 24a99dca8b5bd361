-- SQL's side of maps, and typed JSON.

CREATE FUNCTION cypher.each(map cypher, OUT key text, OUT value cypher) RETURNS SETOF record
  AS 'MODULE_PATHNAME', 'cypher_each' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 10;
COMMENT ON FUNCTION cypher.each IS 'a row for each entry of a map, or each property of a node or relationship';

CREATE FUNCTION cypher_internal.map_agg_step(internal, "any", "any") RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_map_agg_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.map_agg_step IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.map_agg_final(internal) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_map_agg_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.map_agg_final IS 'aggregate final function';

CREATE AGGREGATE cypher.map_agg("any", "any") (
	SFUNC = cypher_internal.map_agg_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.map_agg_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.map_agg("any", "any")
	IS '(key, value): The map of the pairs whose key is not null. Of two with one key, the later wins.';

CREATE FUNCTION cypher.populate_record(base anyelement, map cypher) RETURNS anyelement
  AS 'MODULE_PATHNAME', 'cypher_populate_record' LANGUAGE C STABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.populate_record IS 'the base row, with the columns that the map names replaced';

CREATE FUNCTION cypher.to_typed_json(value cypher) RETURNS jsonb
  AS 'MODULE_PATHNAME', 'cypher_to_typed_json' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher.to_typed_json IS 'a value in the typed JSON of Neo4j''s Query API';

CREATE FUNCTION cypher.from_typed_json(document jsonb) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_from_typed_jsonb' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher.from_typed_json(jsonb) IS 'the value that typed JSON stands for';

CREATE FUNCTION cypher.from_typed_json(document json) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_from_typed_json' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher.from_typed_json(json) IS 'the value that typed JSON stands for';

CREATE FUNCTION cypher.from_typed_json(document text) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_from_typed_json' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher.from_typed_json(text) IS 'the value that typed JSON stands for';
