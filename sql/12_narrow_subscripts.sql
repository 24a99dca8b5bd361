-- d['year'] and p['x'] give a cypher.
ALTER TYPE cypher_temporal SET (SUBSCRIPT = cypher_internal.subscript_handler);
ALTER TYPE cypher_duration SET (SUBSCRIPT = cypher_internal.subscript_handler);
ALTER TYPE cypher_point SET (SUBSCRIPT = cypher_internal.subscript_handler);
