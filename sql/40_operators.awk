# The operators of operators.table.

function is_own(type) {
	return type ~ /^cypher/
}

function estimators(name) {
	if (name == "")
		return ""
	return ", RESTRICT = cypher_internal." name "_sel, JOIN = " join_estimator[name]
}

function link(kind, schema, symbol) {
	return symbol == "" ? "" : ", " kind " = OPERATOR(" schema "." symbol ")"
}

function declare_variant(symbol, dialect, left, right, result,    name, schema, entry, marks, options, text) {
	name = (dialect == "" ? "" : dialect "_") function_of[symbol]
	schema = $1 == "pathless" ? "pg_catalog" : dialect == "" ? "@extschema@" : "cypher_" dialect
	text = comment_of[symbol] (dialect == "" ? "" : ", in the " dialect " dialect")

	entry = (is_own(left) && is_own(right)) || symbol in takes_any_type ? "cypher_" name : "cypher_native_operator"
	marks = symbol == "<@" || symbol == "?" ? "IMMUTABLE PARALLEL SAFE" : PURE
	marks = marks " SUPPORT cypher_internal." (symbol == "->>" ? "conversion" : "operator") "_support"
	options = estimators(estimator_of[symbol])
	if (left == right)
		options = options link("COMMUTATOR", schema, commutator_of[symbol]) link("NEGATOR", schema, negator_of[symbol])

	name = declare_function(name, left ", " right, result, entry, marks, "implementation of " symbol)
	declare_operator(schema "." symbol, left, right, name, options, text)
}

function declare_in_dialects(symbol, left, right, result) {
	declare_variant(symbol, "", left, right, result)
	if (symbol in is_relation && $1 != "pathless") {
		declare_variant(symbol, "strict", left, right, result)
		declare_variant(symbol, "neo4j", left, right, result)
	}
}

BEGIN {
	join_estimator["eq"] = "cypher_internal.eq_joinsel"
	join_estimator["ne"] = "cypher_internal.ne_joinsel"
	join_estimator["range"] = "scalarltjoinsel"
	join_estimator["contains"] = "contjoinsel"
	join_estimator["string"] = "matchingjoinsel"

	# Their C functions convert a native operand themselves.
	split("^@ @^ @@ =~ -> ->>", symbols, " ")
	for (i in symbols)
		takes_any_type[symbols[i]] = 1
}

$1 == "operator" {
	if (sub(/^\./, "", $3))
		is_relation[$2] = 1
	function_of[$2] = $3
	commutator_of[$2] = $4
	negator_of[$2] = $5
	estimator_of[$2] = $6
	comment_of[$2] = $7
}

$1 == "operands" || $1 == "pathless" {
	symbol_count = split($2, symbols, " ")
	left_count = expand($3, lefts)
	right_count = expand($5, rights)
	for (s = 1; s <= symbol_count; s++)
		for (l = 1; l <= left_count; l++)
			for (r = 1; r <= right_count; r++) {
				declare_in_dialects(symbols[s], lefts[l], rights[r], $6)
				if ($4 == "<->")
					declare_in_dialects(symbols[s], rights[r], lefts[l], $6)
			}
}

END {
	name = declare_function("negate", "cypher", "cypher", "cypher_negate", PURE, "implementation of unary -")
	print "CREATE OPERATOR - (RIGHTARG = cypher, FUNCTION = " name ");"
	comment_on("OPERATOR - (NONE, cypher)", "negate")
}
