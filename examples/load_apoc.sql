-- Loads what Neo4j's apoc.export.json.all writes, a node or a relationship on each line:
--
--   psql -f examples/load_apoc.sql < examples/graph.jsonl
\set ON_ERROR_STOP on
BEGIN;
CREATE EXTENSION IF NOT EXISTS cypher_ops;

-- COPY's text format would eat JSON's backslashes.  CSV whose quote and delimiter can't occur in
-- JSON hands each line over as it is.
CREATE TEMP TABLE export (line cypher) ON COMMIT DROP;
\copy export FROM pstdin (FORMAT csv, QUOTE e'\x01', DELIMITER e'\x02', ENCODING 'UTF8')

CREATE TABLE node (id bigint PRIMARY KEY, labels cypher NOT NULL, props cypher NOT NULL);
CREATE TABLE relationship (
  id bigint PRIMARY KEY,
  type text NOT NULL,
  start_id bigint NOT NULL REFERENCES node,
  end_id bigint NOT NULL REFERENCES node,
  props cypher NOT NULL
);

-- APOC writes ids as strings, and leaves out labels and properties where there are none.
INSERT INTO node
SELECT (line ->> 'id')::bigint, coalesce(line -> 'labels', '[]'), coalesce(line -> 'properties', '{}')
FROM export WHERE line ->> 'type' = 'node';

-- Any other line is taken for a relationship, so that one that isn't is an error.
INSERT INTO relationship
SELECT (line ->> 'id')::bigint, line ->> 'label',
       (line -> 'start' ->> 'id')::bigint, (line -> 'end' ->> 'id')::bigint,
       coalesce(line -> 'properties', '{}')
FROM export WHERE line IS NOT NULL AND line ->> 'type' IS DISTINCT FROM 'node';
COMMIT;
