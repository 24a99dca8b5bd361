CREATE FUNCTION cypher.eval(expression text, variables cypher DEFAULT '{}', dialect text DEFAULT 'default')
  RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_eval' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
  SUPPORT cypher_internal.test_support;
COMMENT ON FUNCTION cypher.eval IS 'the value of a Cypher expression';

CREATE FUNCTION cypher.test(expression text, variables cypher DEFAULT '{}', dialect text DEFAULT 'default')
  RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_test' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
  SUPPORT cypher_internal.test_support;
COMMENT ON FUNCTION cypher.test IS 'the truth of a Cypher predicate';

CREATE FUNCTION cypher_internal.test(expression text, variables cypher, dialect text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_test' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION cypher_internal.test IS 'cypher.test, of text that reads no clock';

CREATE FUNCTION cypher.list() RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_list' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.list() IS 'the empty list';

CREATE FUNCTION cypher.list(VARIADIC "any") RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_list' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.list("any") IS 'a list of the arguments';

CREATE FUNCTION cypher.map() RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_map' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.map() IS 'the empty map';

CREATE FUNCTION cypher.map(VARIADIC "any") RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_map' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.map("any") IS 'a map of alternating keys and values';

CREATE FUNCTION cypher.merge(target "any", changes "any") RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_merge' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.merge IS 'the target after SET target += changes; a null value removes its key';

CREATE FUNCTION cypher.unwind(cypher) RETURNS SETOF cypher
  AS 'MODULE_PATHNAME', 'cypher_unwind' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 100;
COMMENT ON FUNCTION cypher.unwind IS 'a row for each element of a list';

CREATE FUNCTION cypher.xor("any", "any") RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_xor' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher.xor IS 'three-valued exclusive or';

CREATE FUNCTION cypher.as_text("any") RETURNS text
  AS 'MODULE_PATHNAME', 'cypher_as_text' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher.as_text IS 'a string''s bare text, what toString gives for another scalar, or the output form';
