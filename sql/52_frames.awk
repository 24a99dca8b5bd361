# The types that a window frame's RANGE offset may have.

function declare_offsets(type, offsets,    types, count, i, arguments, name) {
	count = expand(offsets, types)
	for (i = 1; i <= count; i++) {
		arguments = type ", " type ", " types[i] ", boolean, boolean"
		name = declare_function("in_range", arguments, "boolean", "cypher_in_range", PURE, "window RANGE support")
		print "ALTER OPERATOR FAMILY cypher_ops USING btree ADD"
		print "  FUNCTION 3 (" type ", " types[i] ") " name "(" arguments ");"
	}
}

# An untyped offset is read as the sort key's own type if that is on offer, or else needs a single
# candidate.  So cypher_temporal has one, to which interval and cypher_duration are cast.
END {
	declare_offsets("cypher", "cypher number float4 interval")
	declare_offsets("cypher_duration", "cypher_duration interval")
	declare_offsets("cypher_temporal", "cypher_internal.duration_literal")
}
