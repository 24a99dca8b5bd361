# <->, and the GiST classes for points.

function declare_support(number, name, arguments, result, text) {
	name = declare_function("gist_" name, arguments, result, "cypher_gist_" name, PURE, text)
	functions = functions "FUNCTION " number " " name "(" arguments "),\n  "
}

function declare_distance(symbol, type, name, result, marks, text) {
	name = declare_function(name, type ", " type, result, "cypher_" name, marks, "implementation of <->")
	declare_operator(symbol, type, type, name, ", COMMUTATOR = OPERATOR(" symbol ")", text)
}

function declare_class(type, operators) {
	print "CREATE OPERATOR CLASS " type "_ops DEFAULT FOR TYPE " type " USING gist FAMILY cypher_ops AS"
	print "  " operators "OPERATOR 15 @extschema@.<-> (" type ", " type ") FOR ORDER BY pg_catalog.float_ops,"
	print "  " functions "STORAGE bytea;"
	comment_on("OPERATOR CLASS " type "_ops USING gist", "points by where they lie")
}

END {
	name = declare_function("box_support", "internal", "internal", "cypher_box_support", PURE,
		"estimates point.withinBBox")
	print "ALTER FUNCTION cypher.point_withinbbox(\"any\", \"any\", \"any\") SUPPORT " name ";"

	name = declare_function("distance_support", "internal", "internal", "cypher_distance_support", PURE,
		"replaces point.distance by an operator that an index can order by")
	print "ALTER FUNCTION cypher.point_distance(\"any\", \"any\") SUPPORT " name ";"

	text = "the distance between two points of one system"
	declare_distance("@extschema@.<->", "cypher", "distance", "float8", PURE " SUPPORT " name, text)
	declare_distance("@extschema@.<->", "cypher_point", "distance", "float8", PURE " SUPPORT " name, text)
	declare_distance("cypher_internal.<->", "cypher", "point_distance", "cypher", PURE, text ", as a value")

	estimator = declare_function("region_sel", "internal, oid, internal, integer", "float8", "cypher_region_sel",
		"STABLE STRICT PARALLEL SAFE", "restriction selectivity of &&")
	name = declare_function("in_region", "cypher, cypher", "boolean", "cypher_in_region", PURE " LEAKPROOF",
		"implementation of &&")
	declare_operator("cypher_internal.&&", "cypher", "cypher", name, ", RESTRICT = " estimator ", JOIN = contjoinsel",
		"is a point in [lowerLeft, upperRight] or [centre, radius]")

	search = "internal, cypher, int2, oid, internal"
	declare_support(1, "consistent", search, "boolean", "whether a GiST entry may hold a point in the region")
	declare_support(2, "union", "internal, internal", "bytea", "the GiST key that covers these")
	declare_support(3, "compress", "internal", "internal", "the GiST key of a value")
	declare_support(5, "penalty", "internal, internal, internal", "internal", "how much a GiST key would grow")
	declare_support(6, "picksplit", "internal, internal", "internal", "splits a GiST page")
	declare_support(7, "same", "bytea, bytea, internal", "internal", "whether two GiST keys are the same")
	declare_support(8, "distance", search, "float8", "the least distance to a point of a GiST entry")
	declare_support(11, "sort_support", "internal", "void", "the order in which a GiST index is built")

	# The strategy numbers 3 and 15 are those of the server's own && and <->.
	print "CREATE OPERATOR FAMILY cypher_ops USING gist;"
	comment_on("OPERATOR FAMILY cypher_ops USING gist", "points by where they lie")
	declare_class("cypher", "OPERATOR 3 cypher_internal.&&,\n  OPERATOR 16 cypher_internal.<-> FOR ORDER BY cypher_ops,\n  ")
	declare_class("cypher_point", "")
}
