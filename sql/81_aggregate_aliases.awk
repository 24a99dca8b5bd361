# Cypher 25's second names for aggregates.  SQL has no aliases, so each repeats the definition.

function declare_alias(alias, name,    file, line, arguments, is_inside) {
	file = "sql/80_aggregates.sql"
	while ((getline line <file) > 0) {
		if (sub("^CREATE AGGREGATE cypher[.]" name "[(]", "(", line)) {
			arguments = substr(line, 1, index(line, ")"))
			line = "CREATE AGGREGATE cypher." alias line
			is_inside = 1
		}
		if (is_inside)
			print line
		if (line == ");")
			is_inside = 0
	}
	close(file)
	comment_on("AGGREGATE cypher." alias arguments, "The same as " name ".")
}

END {
	declare_alias("collect_list", "collect")
	declare_alias("percentile_cont", "percentileCont")
	declare_alias("percentile_disc", "percentileDisc")
	declare_alias("stdev_pop", "stDevP")
	declare_alias("stdev_samp", "stDev")
}
