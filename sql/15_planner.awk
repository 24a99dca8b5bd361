# Planner support, and what it puts into plans.

function declare_estimator(name, text) {
	declare_function(name "_sel", "internal, oid, internal, integer", "float8", "cypher_" name "_sel",
		"STABLE STRICT PARALLEL SAFE", "restriction selectivity of " text)
}

function declare_join_estimator(name, text) {
	declare_function(name "_joinsel", "internal, oid, internal, smallint, internal", "float8",
		"cypher_" name "_joinsel", "STABLE STRICT PARALLEL SAFE", "join selectivity of " text)
}

function declare_bound(name, result, text) {
	declare_function(name, "cypher", result, "cypher_" name, PURE, text)
}

END {
	declare_function("operator_support", "internal", "internal", "cypher_operator_support", PURE,
		"rewrites an operator, and derives its index conditions")
	declare_function("test_support", "internal", "internal", "cypher_test_support", PURE,
		"replaces a call of cypher.eval or cypher.test by the operators that it stands for")
	declare_function("function_support", "internal", "internal", "cypher_function_support", PURE,
		"gives the arguments of a function one spelling")
	declare_function("always_support", "internal", "internal", "cypher_always_support", PURE,
		"estimates that a test keeps every row")
	declare_function("conversion_support", "internal", "internal", "cypher_conversion_support", PURE,
		"estimates a value that is converted, or used as a condition")

	declare_estimator("eq", "=")
	declare_estimator("ne", "<>")
	declare_estimator("range", "<, <=, >, >= and ^@")
	declare_estimator("contains", "<@, ? and @>")
	declare_estimator("string", "@^, @@ and =~")
	declare_estimator("always", "a bound that adds nothing to its twin")
	declare_join_estimator("eq", "=")
	declare_join_estimator("ne", "<>")

	declare_function("equals_itself", "cypher", "boolean", "cypher_equals_itself",
		PURE " SUPPORT cypher_internal.always_support", "whether the value holds no null and no NaN")
	declare_function("hash_probe", "cypher, internal", "cypher", "cypher_hash_probe",
		"IMMUTABLE PARALLEL SAFE", "the key that finds every equal value in a hash index")
	declare_bound("kind_floor", "cypher", "a value at or below all of this value's kind")
	declare_bound("kind_ceiling", "cypher", "a value at or above all of this value's kind")
	declare_bound("prefix_ceiling", "cypher", "the first value above all strings with this prefix")
	declare_bound("equal_floor", "cypher", "the first value that could equal this one")
	declare_bound("equal_ceiling", "cypher", "the last value that could equal this one")
	declare_bound("equal_candidates", "cypher[]", "the values that could equal an element of this list")
}
