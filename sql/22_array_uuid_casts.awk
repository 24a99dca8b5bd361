# The casts from cypher to arrays and to uuid.  None is implicit, so no call resolves differently.

function cast_to(target, suffix, text,    name) {
	name = declare_function("to_" suffix, "cypher", target, "cypher_to_" suffix, PURE, "cast to " target)
	print "CREATE CAST (cypher AS " target ") WITH FUNCTION " name "(cypher) AS ASSIGNMENT;"
	comment_on("CAST (cypher AS " target ")", "convert " text " to " target)
}

END {
	count = split("text int8 float4 float8 bool cypher", elements, " ")
	for (i = 1; i <= count; i++)
		cast_to(elements[i] "[]", elements[i] "_array", "a list or a vector")
	cast_to("uuid", "uuid", "a UUID or a string")
}
