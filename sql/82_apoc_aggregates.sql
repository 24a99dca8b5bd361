-- APOC's aggregates.

CREATE AGGREGATE cypher.apoc_agg_first("any") (
	SFUNC = cypher_internal.first_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.kept_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_first("any")
	IS '(value): The first value that is not null.';

CREATE AGGREGATE cypher.apoc_agg_last("any") (
	SFUNC = cypher_internal.last_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.kept_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_last("any")
	IS '(value): The last value that is not null.';

CREATE AGGREGATE cypher.apoc_agg_median("any") (
	SFUNC = cypher_internal.median_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.percentile_cont_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_median("any")
	IS '(value): The median of the numbers, as a float. It skips other values.';

CREATE AGGREGATE cypher.apoc_agg_product("any") (
	SFUNC = cypher_internal.product_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.product_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_product("any")
	IS '(value): The product of numbers, and 0.0 over no rows.';

CREATE AGGREGATE cypher.apoc_agg_minItems("any", "any") (
	SFUNC = cypher_internal.min_items_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.items_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_minItems("any", "any")
	IS '(item, value): A map with the least value under value, and its items under items.';

CREATE AGGREGATE cypher.apoc_agg_minItems("any", "any", "any") (
	SFUNC = cypher_internal.min_items_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.items_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_minItems("any", "any", "any")
	IS '(item, value, groupLimit): The same with at most so many items, unless the limit is negative.';

CREATE AGGREGATE cypher.apoc_agg_maxItems("any", "any") (
	SFUNC = cypher_internal.max_items_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.items_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_maxItems("any", "any")
	IS '(item, value): A map with the greatest value under value, and its items under items.';

CREATE AGGREGATE cypher.apoc_agg_maxItems("any", "any", "any") (
	SFUNC = cypher_internal.max_items_step,
	STYPE = internal,
	FINALFUNC = cypher_internal.items_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE cypher.apoc_agg_maxItems("any", "any", "any")
	IS '(item, value, groupLimit): The same with at most so many items, unless the limit is negative.';
