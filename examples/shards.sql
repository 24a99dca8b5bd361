-- One table over two servers, partitioned by the hash of a Cypher value.  On each shard:
--
--   CREATE EXTENSION cypher_ops;
--   CREATE TABLE item (key cypher, props cypher);
--   CREATE INDEX ON item (key);
--
-- Then, on the server that clients use:
--
--   psql -v host0=... -v host1=... -v dbname=... -f examples/shards.sql
CREATE EXTENSION IF NOT EXISTS cypher_ops;
CREATE EXTENSION IF NOT EXISTS postgres_fdw;

-- Without "extensions", postgres_fdw fetches every row and does all the work here.
CREATE SERVER shard0 FOREIGN DATA WRAPPER postgres_fdw
  OPTIONS (host :'host0', dbname :'dbname', extensions 'cypher_ops', use_remote_estimate 'on');
CREATE SERVER shard1 FOREIGN DATA WRAPPER postgres_fdw
  OPTIONS (host :'host1', dbname :'dbname', extensions 'cypher_ops', use_remote_estimate 'on');

-- Add OPTIONS (user ..., password ...) as the shards require.
CREATE USER MAPPING FOR CURRENT_USER SERVER shard0;
CREATE USER MAPPING FOR CURRENT_USER SERVER shard1;

CREATE TABLE item (key cypher, props cypher) PARTITION BY HASH (key);
CREATE FOREIGN TABLE item0 PARTITION OF item FOR VALUES WITH (MODULUS 2, REMAINDER 0)
  SERVER shard0 OPTIONS (table_name 'item');
CREATE FOREIGN TABLE item1 PARTITION OF item FOR VALUES WITH (MODULUS 2, REMAINDER 1)
  SERVER shard1 OPTIONS (table_name 'item');

-- Lets the shards do a GROUP BY key.
ALTER DATABASE :"DBNAME" SET enable_partitionwise_aggregate = on;
