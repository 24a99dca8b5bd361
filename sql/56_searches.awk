# The GIN class for every property, and what implied conditions are made of.

function declare_search_operator(symbol, name, text) {
	name = declare_function(name, "cypher, cypher", "boolean", "cypher_" name, PURE " LEAKPROOF COST 10",
		"implementation of " symbol)
	declare_operator("cypher_internal." symbol, "cypher", "cypher", name,
		", RESTRICT = contsel, JOIN = contjoinsel", text)
	return "OPERATOR 15 cypher_internal." symbol " (cypher, cypher)"
}

function support(number, name, arguments, result, text) {
	name = declare_function("property_" name, arguments, result, "cypher_property_" name,
		name == "options" ? "IMMUTABLE PARALLEL SAFE" : PURE, text)
	return ",\n  FUNCTION " number " " name "(" arguments ")"
}

function declare_key(name, arguments, result, marks, text) {
	declare_function(name, arguments, result, "cypher_" name, marks, text)
}

END {
	members = declare_search_operator("@?", "has_property_keys",
		"has the keys of cypher_property_ops that the search asks for")
	members = members support(1, "compare", "bytea, bytea", "integer", "orders two GIN keys")
	members = members support(2, "extract_value", "cypher, internal, internal", "internal",
		"the GIN keys of all that a value holds")
	members = members support(3, "extract_query", "cypher, internal, int2, internal, internal, internal, internal",
		"internal", "the GIN keys of a search")
	members = members support(5, "compare_partial", "bytea, bytea, int2, internal", "integer",
		"whether a GIN key is in a search's range")
	members = members support(6, "triconsistent", "internal, int2, cypher, int4, internal, internal, internal",
		"\"char\"", "whether a search finds a row with these GIN keys")
	members = members support(7, "options", "internal", "void", "the class's options, of which there are none")
	print "CREATE OPERATOR CLASS cypher_property_ops FOR TYPE cypher USING gin AS\n  " members ",\n  STORAGE bytea;"
	comment_on("OPERATOR CLASS cypher_property_ops USING gin", "every property and element, at any depth")
	comment_on("OPERATOR FAMILY cypher_property_ops USING gin", "every property and element, at any depth")

	members = declare_search_operator("@=", "has_entry_keys",
		"has the keys of the default GIN class that the search asks for")
	print "ALTER OPERATOR FAMILY cypher_ops USING gin ADD " members ";"

	declare_key("search", "VARIADIC \"any\"", "cypher", PURE,
		"what to ask a GIN index for, from a path and named operands")
	declare_key("searches", "\"any\", \"any\"", "cypher[]", PURE,
		"what to ask a GIN index for, to find any of these values at a path")
	declare_key("candidates", "\"any\", boolean, regclass, integer, internal", "cypher[]", "STABLE PARALLEL SAFE",
		"the keys of an index that could equal one of these values")
	declare_key("equals_any", "cypher, \"any\", internal", "boolean", "IMMUTABLE PARALLEL SAFE",
		"= ANY (array), by a hash table")
	declare_key("as_native", "cypher, anyelement", "anyelement", "IMMUTABLE PARALLEL SAFE",
		"the value of the second argument's type that the first could equal")
	declare_key("as_natives", "\"any\", anyelement", "anyarray", "IMMUTABLE PARALLEL SAFE",
		"the values of the second argument's type that one of these could equal")
	declare_key("numeric_bound", "cypher, boolean", "numeric", PURE,
		"a lower or an upper bound of the numerics that equal this value")
	declare_key("regex_prefix", "cypher", "cypher", PURE, "the string that every match of a pattern starts with")
	declare_key("regex_like", "cypher, boolean", "text", PURE,
		"a pattern for LIKE, or for ILIKE, that every match of this one passes")
	declare_key("literal_like", "cypher, boolean", "text", PURE,
		"a pattern for LIKE that finds this string at the end, or anywhere")
	declare_key("or_null", "internal, regproc, VARIADIC \"any\"", "internal", "STABLE PARALLEL SAFE",
		"a function's result, or null where it fails")
}
