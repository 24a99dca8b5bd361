-- The aggregates of the schema cypher.  They take "any", and so native columns too.

CREATE FUNCTION cypher_internal.state_deserialize(bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_state_deserialize' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.state_deserialize(bytea, internal)
	IS 'aggregate deserial function';

-- sum

CREATE FUNCTION cypher_internal.sum_step(internal, "any") RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_sum_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.sum_step(internal, "any")
	IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.sum_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_sum_combine' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.sum_combine(internal, internal)
	IS 'aggregate combine function';

CREATE FUNCTION cypher_internal.sum_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'cypher_sum_serialize' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.sum_serialize(internal)
	IS 'aggregate serial function';

CREATE FUNCTION cypher_internal.sum_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_sum_final' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.sum_final(internal)
	IS 'aggregate final function';

CREATE AGGREGATE cypher.sum("any") (
	SFUNC = cypher_internal.sum_step,
	STYPE = internal,
	SSPACE = 64,
	FINALFUNC = cypher_internal.sum_final,
	COMBINEFUNC = cypher_internal.sum_combine,
	SERIALFUNC = cypher_internal.sum_serialize,
	DESERIALFUNC = cypher_internal.state_deserialize,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.sum("any")
	IS '(input): The sum of numbers or of durations, and 0 over no rows.';

-- avg, stDev and stDevP

CREATE FUNCTION cypher_internal.avg_step(internal, "any") RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_avg_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.avg_step(internal, "any")
	IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.stdev_step(internal, "any") RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_stdev_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.stdev_step(internal, "any")
	IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.moments_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_moments_combine' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.moments_combine(internal, internal)
	IS 'aggregate combine function';

CREATE FUNCTION cypher_internal.moments_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'cypher_moments_serialize' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.moments_serialize(internal)
	IS 'aggregate serial function';

CREATE FUNCTION cypher_internal.avg_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_avg_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.avg_final(internal)
	IS 'aggregate final function';

CREATE FUNCTION cypher_internal.stdev_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_stdev_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.stdev_final(internal)
	IS 'aggregate final function';

CREATE FUNCTION cypher_internal.stdevp_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_stdevp_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.stdevp_final(internal)
	IS 'aggregate final function';

CREATE AGGREGATE cypher.avg("any") (
	SFUNC = cypher_internal.avg_step,
	STYPE = internal,
	SSPACE = 64,
	FINALFUNC = cypher_internal.avg_final,
	COMBINEFUNC = cypher_internal.moments_combine,
	SERIALFUNC = cypher_internal.moments_serialize,
	DESERIALFUNC = cypher_internal.state_deserialize,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.avg("any")
	IS '(input): The mean of numbers, as a float, or of durations.';

CREATE AGGREGATE cypher.stDev("any") (
	SFUNC = cypher_internal.stdev_step,
	STYPE = internal,
	SSPACE = 64,
	FINALFUNC = cypher_internal.stdev_final,
	COMBINEFUNC = cypher_internal.moments_combine,
	SERIALFUNC = cypher_internal.moments_serialize,
	DESERIALFUNC = cypher_internal.state_deserialize,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.stDev("any")
	IS '(input): The standard deviation of a sample of numbers.';

CREATE AGGREGATE cypher.stDevP("any") (
	SFUNC = cypher_internal.stdev_step,
	STYPE = internal,
	SSPACE = 64,
	FINALFUNC = cypher_internal.stdevp_final,
	COMBINEFUNC = cypher_internal.moments_combine,
	SERIALFUNC = cypher_internal.moments_serialize,
	DESERIALFUNC = cypher_internal.state_deserialize,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.stDevP("any")
	IS '(input): The standard deviation of a whole population of numbers.';

-- percentileCont and percentileDisc

CREATE FUNCTION cypher_internal.percentile_step(internal, "any", "any") RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_percentile_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.percentile_step(internal, "any", "any")
	IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.percentile_cont_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_percentile_cont_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.percentile_cont_final(internal)
	IS 'aggregate final function';

CREATE FUNCTION cypher_internal.percentile_disc_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_percentile_disc_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.percentile_disc_final(internal)
	IS 'aggregate final function';

CREATE AGGREGATE cypher.percentileCont("any", "any") (
	SFUNC = cypher_internal.percentile_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.percentile_cont_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.percentileCont("any", "any")
	IS '(input, percentile): The number at a percentile from 0 to 1, interpolated if need be.';

CREATE AGGREGATE cypher.percentileDisc("any", "any") (
	SFUNC = cypher_internal.percentile_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.percentile_disc_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.percentileDisc("any", "any")
	IS '(input, percentile): The first number at or past a percentile from 0 to 1.';

-- collect

CREATE FUNCTION cypher_internal.collect_step(internal, "any") RETURNS internal
	AS 'MODULE_PATHNAME', 'cypher_collect_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.collect_step(internal, "any")
	IS 'aggregate transition function';

CREATE FUNCTION cypher_internal.collect_final(internal) RETURNS @extschema@.cypher
	AS 'MODULE_PATHNAME', 'cypher_collect_final' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION cypher_internal.collect_final(internal)
	IS 'aggregate final function';

CREATE AGGREGATE cypher.collect("any") (
	SFUNC = cypher_internal.collect_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.collect_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.collect("any")
	IS '(input): The list of the values, and [] over no rows.';
