# Reads the function table, which function.h describes, and calls on_function() for each row.

function fail(message) {
	print FILENAME ":" FNR ": " message >"/dev/stderr"
	exit 1
}

BEGIN {
	FS = "[ \t]*[|][ \t]*"
}

/^(#|$)/ || $1 == "include" {
	if ($1 == "include")
		includes[++include_count] = $2
	next
}

$1 == "function" {
	if (tolower($2) in seen)
		fail($2 " has a row already")
	seen[tolower($2)] = 1
	function_name = $2
	implementation = $3
	variant = $4
	flags = $5
	parameter_count = required_count = 0
	split("", names_for_count)
	next
}

$1 == "required" || $1 == "optional" || $1 == "repeated" {
	parameter_name[++parameter_count] = $2
	parameter_kinds[parameter_count] = $3
	parameter_default[parameter_count] = $4
	if ($1 != "optional")
		required_count = parameter_count
	if ($1 == "repeated")
		flags = flags " variadic"
	next
}

$1 == "names" {
	names_for_count[split($2, words, " ")] = $2
	next
}

$1 == "result" && NF == 3 {
	result_kinds = $2
	summary = $3
	on_function()
	next
}

{
	fail("this line is no part of a row")
}
