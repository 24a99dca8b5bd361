# A SQL function for each row of the function table, and for each count of its arguments.

function has_word(list, word) {
	return index(" " list " ", " " word " ") > 0
}

function result_type() {
	if (result_kinds ~ /^((instant|date|time|localtime|datetime|localdatetime) ?)+$/)
		return "cypher_temporal"
	return result_kinds in narrow_result ? narrow_result[result_kinds] : "cypher"
}

function marks_of(count,    i, strict) {
	strict = " STRICT"
	for (i = 1; i <= parameter_count; i++)
		if (has_word(parameter_kinds[i], "null"))
			strict = ""

	# A clock reads the same in every worker, but random numbers are drawn in one order.
	if (has_word(flags, "volatile") || (has_word(flags, "volatile_if_bare") && count == 0))
		return "VOLATILE PARALLEL RESTRICTED" strict
	if (has_word(flags, "reads_clock") || (has_word(flags, "may_read_clock") && count == 0))
		return "STABLE PARALLEL SAFE" strict
	return "IMMUTABLE PARALLEL SAFE" strict
}

# In lower case, as a name that isn't quoted in a call arrives.
function arguments_of(count,    i, names, arguments) {
	split(count in names_for_count ? names_for_count[count] : "", names, " ")
	for (i = 1; i <= count; i++)
		arguments = arguments (i > 1 ? ", " : "") \
			(i == parameter_count && has_word(flags, "variadic") ? "VARIADIC " : "") \
			"\"" tolower(i in names ? names[i] : parameter_name[i]) "\" \"any\""
	return arguments
}

function on_function(    name, count) {
	name = tolower(function_name)
	gsub(/\./, "_", name)
	for (count = required_count; count <= parameter_count; count++)
		declare_function("cypher.\"" name "\"", arguments_of(count), result_type(), "cypher_call",
			marks_of(count) (count > 0 ? " SUPPORT cypher_internal.function_support" : ""), summary)
}

BEGIN {
	narrow_result["boolean"] = "boolean"
	narrow_result["duration"] = "cypher_duration"
	narrow_result["point"] = "cypher_point"
}
