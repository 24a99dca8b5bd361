-- The library's hooks outlive the extension, and mustn't take a user's objects for its own.
SELECT '1'::cypher AS loaded;
BEGIN;
SET LOCAL client_min_messages = warning;
DROP EXTENSION cypher_ops CASCADE;
CREATE SCHEMA cypher_internal;
CREATE TYPE cypher AS ENUM ('a', 'b');
CREATE TABLE letters AS SELECT 'a'::cypher AS letter FROM generate_series(1, 100);
ANALYZE letters;

CREATE DOMAIN cypher_internal.operand AS cypher;
SELECT count(*) FROM letters WHERE letter::text::cypher = 'a';

DROP DOMAIN cypher_internal.operand;
ALTER TYPE cypher SET SCHEMA cypher_internal;
ALTER TYPE cypher_internal.cypher RENAME TO addend;
SELECT count(*) FROM (SELECT letter::text::cypher_internal.addend FROM letters OFFSET 0) t (letter) WHERE letter = 'a';
ROLLBACK;
