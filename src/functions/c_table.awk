# Prints the function table as C, for function.c.

function c_string(text) {
	gsub(/\\/, "&&", text)
	gsub(/"/, "\\\"", text)
	return "\"" text "\""
}

# Words as a mask of the constants with that prefix.  A minus takes one away.
function c_mask(list, prefix,    names, count, i, mask) {
	count = split(toupper(list), names, " ")
	mask = "0"
	for (i = 1; i <= count; i++)
		mask = "(" mask (sub(/^-/, "", names[i]) ? " & ~" : " | ") prefix names[i] ")"
	return mask
}

function on_function(    i, kinds, defaults) {
	if (!(implementation in declared))
		prototypes = prototypes "extern CyValue " implementation "(const CyCall *call);\n"
	declared[implementation] = 1

	for (i = 1; i <= parameter_count; i++) {
		kinds = kinds c_mask(parameter_kinds[i], "K_") ", "
		if (parameter_default[i] != "")
			defaults = defaults "[" i - 1 "] = " c_string(parameter_default[i]) ", "
	}
	rows = rows "\t{" c_string(function_name) ", " implementation ", " (variant == "" ? 0 : variant) ", " \
		required_count ", {" (kinds == "" ? 0 : kinds) "}, {" (defaults == "" ? 0 : defaults) "}, " \
		c_mask(result_kinds, "K_") ", " c_mask(flags, "CY_") "},\n"
}

END {
	for (i = 1; i <= include_count; i++)
		print "#include \"" includes[i] "\""
	printf "%s\nstatic const CyFunction functions[] = {\n%s};\n", prototypes, rows
}
