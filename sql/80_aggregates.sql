-- The aggregates of the schema cypher.  They take "any", and so native columns too.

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

CREATE AGGREGATE cypher.collect("any") (
	SFUNC = cypher_internal.collect_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.collect_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.collect("any")
	IS '(input): The list of the values, and [] over no rows.';
