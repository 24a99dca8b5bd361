# The functions behind the aggregates of 80_aggregates.sql and 82_apoc_aggregates.sql.

function declare_part(name, arguments, result, marks, role) {
	declare_function(name, arguments, result, "cypher_" name, marks, "aggregate " role " function")
}

function declare_step(name, inputs) {
	declare_part(name "_step", "internal, " inputs, "internal", TAKES_NULL, "transition")
}

function declare_final(name, marks) {
	declare_part(name "_final", "internal", "cypher", marks, "final")
}

function declare_parallel(state) {
	declare_part(state "_combine", "internal, internal", "internal", TAKES_NULL, "combine")
	declare_part(state "_serialize", "internal", "bytea", PURE, "serial")
}

END {
	TAKES_NULL = "IMMUTABLE PARALLEL SAFE"
	ANY = "\"any\""

	declare_part("state_deserialize", "bytea, internal", "internal", PURE, "deserial")
	declare_parallel("sum")
	declare_parallel("moments")

	declare_step("sum", ANY)
	declare_step("avg", ANY)
	declare_step("stdev", ANY)
	declare_step("percentile", ANY ", " ANY)
	declare_step("collect", ANY)

	# Over no rows these two have an answer, and the rest are null.
	declare_final("sum", TAKES_NULL)
	declare_final("collect", TAKES_NULL)
	declare_final("avg", PURE)
	declare_final("stdev", PURE)
	declare_final("stdevp", PURE)
	declare_final("percentile_cont", PURE)
	declare_final("percentile_disc", PURE)

	declare_step("first", ANY)
	declare_step("last", ANY)
	declare_step("product", ANY)
	declare_step("median", ANY)
	declare_step("min_items", ANY ", " ANY)
	declare_step("min_items", ANY ", " ANY ", " ANY)
	declare_step("max_items", ANY ", " ANY)
	declare_step("max_items", ANY ", " ANY ", " ANY)

	declare_final("kept", PURE)
	declare_final("product", TAKES_NULL)
	declare_final("items", TAKES_NULL)
}
