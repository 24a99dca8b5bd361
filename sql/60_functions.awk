# A SQL function for each row of the function table, and for each count of its arguments.
# src/eval/function.h describes the rows.

function result_type(kinds) {
	gsub(/[ \t]/, "", kinds)
	if (kinds ~ /^(K_(INSTANT|DATE|TIME|LOCALTIME|DATETIME|LOCALDATETIME)[|]?)+$/)
		return "cypher_temporal"
	return kinds in narrow_result ? narrow_result[kinds] : "cypher"
}

function marks_of(flags, count) {
	# A clock reads the same in every worker, but random numbers are drawn in one order.
	if (flags ~ /CY_VOLATILE/)
		return "VOLATILE PARALLEL RESTRICTED"
	if (flags ~ /CY_READS_CLOCK/ || (flags ~ /CY_MAY_READ_CLOCK/ && count == 0))
		return "STABLE PARALLEL SAFE"
	return "IMMUTABLE PARALLEL SAFE"
}

function declare_row(row,    name, summary, head, tail, kinds, most, count, arguments, i) {
	sub(/^CY_FUNCTION\("/, "", row)
	name = tolower(substr(row, 1, index(row, "\"") - 1))
	gsub(/\./, "_", name)
	row = substr(row, index(row, "\"") + 1)

	summary = substr(row, index(row, "\"") + 1)
	sub(/"\)[ \t]*$/, "", summary)
	gsub(/\\"/, "\"", summary)

	split(substr(row, 1, index(row, "(") - 1), head, ",")
	kinds = substr(row, index(row, "(") + 1, index(row, ")") - index(row, "(") - 1)
	most = kinds ~ /K_/ ? split(kinds, parameter, ",") : 0
	split(substr(row, index(row, ")") + 1), tail, ",")

	for (count = head[4] + 0; count <= most; count++) {
		arguments = ""
		for (i = 1; i <= count; i++)
			arguments = arguments (i > 1 ? ", " : "") (i == most && tail[3] ~ /CY_VARIADIC/ ? "VARIADIC " : "") "\"any\""
		declare_function("cypher.\"" name "\"", arguments, result_type(tail[2]), "cypher_call",
			marks_of(tail[3], count) (kinds ~ /K_NULL/ ? "" : " STRICT"), summary)
	}
}

BEGIN {
	narrow_result["K_BOOLEAN"] = "boolean"
	narrow_result["K_DURATION"] = "cypher_duration"
	narrow_result["K_POINT"] = "cypher_point"
}

/^CY_FUNCTION\(/ || row != "" {
	row = row $0
	if (row ~ /"\)[ \t]*$/) {
		declare_row(row)
		row = ""
	}
}
