-- Loads a CSV file with a header line, and makes a map of properties of each row:
--
--   psql -f examples/load_csv.sql < examples/people.csv
\set ON_ERROR_STOP on
BEGIN;
CREATE EXTENSION IF NOT EXISTS cypher_ops;

-- A column's type says how its fields are read: text as it stands, cypher as a Cypher literal or
-- JSON, cypher_temporal as ISO 8601.  Columns go by position.  An empty field is null, and with
-- FORCE_NULL so is "", as APOC and other programs that quote every field write it.
CREATE TEMP TABLE csv (name text, born cypher_temporal, score cypher, tags cypher, home text)
  ON COMMIT DROP;
\copy csv FROM pstdin (FORMAT csv, HEADER, ENCODING 'UTF8', FORCE_NULL (born, score, tags, home))

-- merge leaves out null properties, as Cypher's SET does.
CREATE TABLE person AS SELECT cypher.merge('{}', to_cypher(csv)) AS props FROM csv
WHERE NOT csv IS NULL;
COMMIT;
