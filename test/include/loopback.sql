\set ECHO none
-- A foreign server that is this database.
CREATE EXTENSION postgres_fdw;
SELECT format('CREATE SERVER loopback FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host %L, port %L, dbname %L, extensions %L)',
              :'HOST', :'PORT', :'DBNAME', 'cypher_ops') \gexec
CREATE USER MAPPING FOR CURRENT_USER SERVER loopback;
\set ECHO all
