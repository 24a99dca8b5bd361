#!/bin/sh
# Prints the install script: the numbered files of this directory, in order.  A .sql file stands as
# it is, and an .awk file prints the declarations that would be too repetitive to write out.
set -eu
export LC_ALL=C

for part in sql/[0-9][0-9]_*; do
	case $part in
	*.sql) cat "$part" ;;
	*_functions.awk) awk -f sql/declare.awk -f src/functions/read_table.awk -f "$part" src/functions/*/*.table ;;
	*.awk) awk -f sql/declare.awk -f "$part" sql/operators.table ;;
	esac
	echo
done
