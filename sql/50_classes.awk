# The #...# operators, and the operator classes.
#
# The four types share one B-tree and one hash family.  The B-tree family also takes the domain
# cypher_internal.operand, for the sake of two estimators: the planner finds "v = x" in an index as
# the range from equal_floor(x) to equal_ceiling(x), which it must cost as an equality.

function declare_order_operator(strategy, left, right,    schema, options, name) {
	schema = left == OPERAND || right == OPERAND ? "cypher_internal" : "@extschema@"
	options = ", COMMUTATOR = OPERATOR(" schema "." symbol[commutator[strategy]] ")"
	options = options ", NEGATOR = OPERATOR(" schema "." symbol[negator[strategy]] ")"
	if (right == OPERAND && strategy == GE)
		options = options ", RESTRICT = cypher_internal.eq_sel"
	else if (right == OPERAND && strategy == LE)
		options = options ", RESTRICT = cypher_internal.always_sel"
	else
		options = options ", RESTRICT = " estimator[strategy] "sel, JOIN = " estimator[strategy] "joinsel"
	if (strategy == EQ && schema != "cypher_internal")
		options = options ", HASHES, MERGES"

	name = declare_function("order_" suffix[strategy], left ", " right, "boolean",
		"cypher_order_" suffix[strategy], LEAKPROOF, "implementation of " symbol[strategy])
	declare_operator(schema "." symbol[strategy], left, right, name, options, meaning[strategy])
	return schema "." symbol[strategy] " (" left ", " right ")"
}

function declare_class(type, method, members,    name) {
	name = type "_ops"
	print "CREATE OPERATOR CLASS " name " DEFAULT FOR TYPE " type " USING " method " FAMILY cypher_ops AS"
	print "  " members ";"
	comment_on("OPERATOR CLASS " name " USING " method, method == "btree" ? "Cypher's order" : "Cypher's equivalence")
}

function declare_hash_class(type, equivalent) {
	declare_function("hash", type, "integer", "cypher_hash", LEAKPROOF, "hash")
	declare_function("hash_extended", type ", bigint", "bigint", "cypher_hash_extended", LEAKPROOF, "seeded hash")
	declare_class(type, "hash", "OPERATOR 1 " equivalent ", " hash_functions(type))
}

function hash_functions(type) {
	return "FUNCTION 1 cypher_internal.hash(" type "), FUNCTION 2 cypher_internal.hash_extended(" type ", bigint)"
}

function declare_pair(left, right,    strategy, name, members, equivalent) {
	for (strategy = 1; strategy <= NE; strategy++) {
		name = declare_order_operator(strategy, left, right)
		if (strategy == EQ)
			equivalent = name
		if (strategy != NE)
			members = members "OPERATOR " strategy " " name ",\n  "
	}
	name = declare_function("order_compare", left ", " right, "integer", "cypher_order", LEAKPROOF, "B-tree comparison")
	members = members "FUNCTION 1 " name "(" left ", " right ")"

	if (left == right && left != OPERAND) {
		declare_class(left, "btree", members ",\n  FUNCTION 2 cypher_internal.sort_support(internal)")
		declare_hash_class(left, equivalent)
		return
	}
	print "ALTER OPERATOR FAMILY cypher_ops USING btree ADD\n  " members ";"
	if (left != OPERAND && right != OPERAND)
		print "ALTER OPERATOR FAMILY cypher_ops USING hash ADD OPERATOR 1 " equivalent ";"
}

function declare_extreme(aggregate, name, strategy, type, text) {
	name = declare_function(name, type ", " type, type, "cypher_" name, PURE, "the " name " of two")
	print "CREATE AGGREGATE " aggregate "(" type ") (SFUNC = " name ", STYPE = " type ","
	print "  COMBINEFUNC = " name ", SORTOP = OPERATOR(@extschema@." symbol[strategy] "), PARALLEL = SAFE);"
	comment_on("AGGREGATE @extschema@." aggregate "(" type ")", text)
}

# Joins hash on this.  It is no member of the default family, where it would pass for equivalence.
function declare_alike(    name) {
	name = declare_function("alike", "cypher, cypher", "boolean", "cypher_alike",
		LEAKPROOF " SUPPORT cypher_internal.operator_support", "implementation of #~#")
	declare_operator("#~#", "cypher", "cypher", name,
		", COMMUTATOR = #~#, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES",
		"equivalent, but for taking a path as the list of its elements")
	print "CREATE OPERATOR CLASS cypher_internal.alike_ops FOR TYPE cypher USING hash AS"
	print "  OPERATOR 1 #~#, " hash_functions("cypher") ";"
	comment_on("OPERATOR CLASS cypher_internal.alike_ops USING hash", "hash joins on =")
	comment_on("OPERATOR FAMILY cypher_internal.alike_ops USING hash", "hash joins on =")
}

END {
	OPERAND = "cypher_internal.operand"
	LEAKPROOF = PURE " LEAKPROOF"

	# By B-tree strategy, and then #<>#.
	LT = 1; LE = 2; EQ = 3; GE = 4; GT = 5; NE = 6
	split("#<# #<=# #=# #>=# #># #<>#", symbol, " ")
	split("lt le eq ge gt ne", suffix, " ")
	split("5 4 3 2 1 6", commutator, " ")
	split("4 5 6 1 2 3", negator, " ")
	split("scalarlt scalarle eq scalarge scalargt neq", estimator, " ")
	split("sorts before|sorts before or with|equivalent|sorts after or with|sorts after|not equivalent", meaning, "|")

	declare_function("sort_support", "internal", "void", "cypher_sort_support", PURE, "abbreviated sort keys")
	print "CREATE OPERATOR FAMILY cypher_ops USING btree;"
	print "CREATE OPERATOR FAMILY cypher_ops USING hash;"
	comment_on("OPERATOR FAMILY cypher_ops USING btree", "Cypher's order")
	comment_on("OPERATOR FAMILY cypher_ops USING hash", "Cypher's equivalence")

	count = expand("own " OPERAND, types)
	for (i = 1; i <= count; i++)
		for (j = 1; j <= count; j++)
			declare_pair(types[i], types[j])

	count = expand("own", types)
	for (i = 1; i <= count; i++) {
		declare_extreme("min", "smaller", LT, types[i], "the first value in Cypher's order")
		declare_extreme("max", "larger", GT, types[i], "the last value in Cypher's order")
	}
	declare_alike()
}
