"""The command `cypher-ops load`.

A reader turns a source into entities, `properties` gives their values the types asked for, and
`database` streams them into a temporary table and makes the graph's tables of that.
"""
