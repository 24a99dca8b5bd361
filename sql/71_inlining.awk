# What the planner replaces cypher.eval and cypher.test by.

function declare_reader(name, arguments, text) {
	declare_function(name, arguments, "cypher", "cypher_" name, PURE, text)
}

END {
	declare_function("eval", "expression text, variables cypher, dialect text", "cypher", "cypher_eval",
		PURE " COST 10", "cypher.eval, of text that reads no clock")

	name = declare_function("guarded_support", "internal", "internal", "cypher_guarded_support", PURE,
		"estimates a predicate that is kept in its written order")
	declare_function("guarded", "predicate boolean, counted_elsewhere bigint", "boolean", "cypher_guarded",
		PURE " SUPPORT " name, "the predicate, which the planner keeps in its written order")

	declare_function("has_variables", "variables cypher, names cypher", "boolean", "cypher_has_variables",
		PURE " SUPPORT cypher_internal.always_support", "true, or an error if the map lacks one of these keys")
	declare_reader("subscript_required", "variables cypher, name cypher", "an entry of a map, which must have it")
	declare_reader("subscript_or_null", "container cypher, key cypher",
		"a property or component, or null where reading it would fail")
}
