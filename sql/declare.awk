# What the generators share.  A function named without a schema goes in cypher_internal.

function quoted(text) {
	gsub(/'/, "''", text)
	return "'" text "'"
}

function comment_on(object, text) {
	print "COMMENT ON " object " IS " quoted(text) ";"
}

# Returns the function's qualified name.
function declare_function(name, arguments, result, symbol, marks, text) {
	if (name !~ /\./)
		name = "cypher_internal." name
	print "CREATE FUNCTION " name "(" arguments ") RETURNS " result
	print "  AS 'MODULE_PATHNAME', '" symbol "' LANGUAGE C " marks ";"
	comment_on("FUNCTION " name "(" arguments ")", text)
	return name
}

function declare_operator(name, left, right, implementation, options, text) {
	print "CREATE OPERATOR " name " (LEFTARG = " left ", RIGHTARG = " right ","
	print "  FUNCTION = " implementation options ");"
	comment_on("OPERATOR " name " (" left ", " right ")", text)
}

# The types that a list of types and sets stands for; returns their count.
function expand(list, types,    names, count, i, all) {
	count = split(list, names, " ")
	for (i = 1; i <= count; i++)
		all = all " " (names[i] in type_set ? type_set[names[i]] : names[i])
	return split(all, types, " ")
}

BEGIN {
	PURE = "IMMUTABLE STRICT PARALLEL SAFE"
	FS = "[ \t]*[|][ \t]*"
}

$1 == "types" {
	type_set[$2] = $3
}
