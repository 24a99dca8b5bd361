-- The operator ||.  An untyped literal prefers the string category, so it never becomes the operand
-- of the first, and typed text has no implicit cast to text_literal, so it keeps PostgreSQL's ||.

CREATE FUNCTION cypher_internal.concatenate(cypher, cypher_internal.operand) RETURNS cypher
  AS 'MODULE_PATHNAME', 'cypher_concatenate' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.concatenate(cypher, cypher_internal.operand) IS 'implementation of ||';
CREATE OPERATOR || (LEFTARG = cypher, RIGHTARG = cypher_internal.operand, FUNCTION = cypher_internal.concatenate);
COMMENT ON OPERATOR || (cypher, cypher_internal.operand) IS 'join two strings or two lists';

CREATE TYPE cypher_internal.text_literal;
CREATE FUNCTION cypher_internal.text_literal_in(cstring) RETURNS cypher_internal.text_literal
  AS 'textin' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.text_literal_in IS 'text input';
CREATE FUNCTION cypher_internal.text_literal_out(cypher_internal.text_literal) RETURNS cstring
  AS 'textout' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.text_literal_out IS 'text output';
CREATE FUNCTION cypher_internal.text_literal_recv(internal) RETURNS cypher_internal.text_literal
  AS 'textrecv' LANGUAGE internal STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.text_literal_recv IS 'binary input';
CREATE FUNCTION cypher_internal.text_literal_send(cypher_internal.text_literal) RETURNS bytea
  AS 'textsend' LANGUAGE internal STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.text_literal_send IS 'binary output';
CREATE TYPE cypher_internal.text_literal (
  INPUT = cypher_internal.text_literal_in, OUTPUT = cypher_internal.text_literal_out,
  RECEIVE = cypher_internal.text_literal_recv, SEND = cypher_internal.text_literal_send,
  LIKE = pg_catalog.text, CATEGORY = 'S', COLLATABLE = true);
COMMENT ON TYPE cypher_internal.text_literal IS 'an untyped literal that || joins to a value';

-- A parameter that got this type can still be used as text elsewhere in its statement.
CREATE CAST (cypher_internal.text_literal AS pg_catalog.text) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (cypher_internal.text_literal AS pg_catalog.text) IS 'convert cypher_internal.text_literal to text';

CREATE FUNCTION cypher_internal.literal_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME', 'cypher_literal_support' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.literal_support IS 'replaces || beside a literal by that of text';

CREATE FUNCTION cypher_internal.append_literal(cypher, cypher_internal.text_literal) RETURNS text
  AS 'MODULE_PATHNAME', 'cypher_append_literal' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE
  SUPPORT cypher_internal.literal_support;
COMMENT ON FUNCTION cypher_internal.append_literal IS 'implementation of ||';
CREATE OPERATOR || (LEFTARG = cypher, RIGHTARG = cypher_internal.text_literal,
  FUNCTION = cypher_internal.append_literal);
COMMENT ON OPERATOR || (cypher, cypher_internal.text_literal) IS 'join as text';

CREATE FUNCTION cypher_internal.prepend_literal(cypher_internal.text_literal, cypher) RETURNS text
  AS 'MODULE_PATHNAME', 'cypher_prepend_literal' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE
  SUPPORT cypher_internal.literal_support;
COMMENT ON FUNCTION cypher_internal.prepend_literal IS 'implementation of ||';
CREATE OPERATOR || (LEFTARG = cypher_internal.text_literal, RIGHTARG = cypher,
  FUNCTION = cypher_internal.prepend_literal);
COMMENT ON OPERATOR || (cypher_internal.text_literal, cypher) IS 'join as text';
