-- What the planner replaces cypher.eval and cypher.test by.

CREATE FUNCTION cypher_internal.eval(expression text, variables cypher, dialect text) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_eval' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION cypher_internal.eval IS 'cypher.eval, of text that reads no clock';

CREATE FUNCTION cypher_internal.guarded_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_guarded_support' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.guarded_support IS 'estimates a predicate that is kept in its written order';

CREATE FUNCTION cypher_internal.guarded(predicate boolean, counted_elsewhere bigint) RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_guarded' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE
  SUPPORT cypher_internal.guarded_support;
COMMENT ON FUNCTION cypher_internal.guarded IS 'the predicate, which the planner keeps in its written order';

CREATE FUNCTION cypher_internal.subscript_required(variables cypher, name cypher) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_subscript_required' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.subscript_required IS 'an entry of a map, which must have it';

CREATE FUNCTION cypher_internal.has_variables(variables cypher, names cypher) RETURNS boolean
  AS 'MODULE_PATHNAME', 'cypher_has_variables' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE
  SUPPORT cypher_internal.always_support;
COMMENT ON FUNCTION cypher_internal.has_variables IS 'true, or an error if the map lacks one of these keys';

CREATE FUNCTION cypher_internal.subscript_or_null(container cypher, key cypher) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_subscript_or_null' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.subscript_or_null IS 'a property or component, or null where reading it would fail';
