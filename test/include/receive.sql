\set ECHO none
-- Feeds bytes to the binary input of this table's column, which SQL can reach only through COPY.
CREATE TEMP TABLE received (v cypher);

CREATE FUNCTION pg_temp.receive(field bytea) RETURNS cypher LANGUAGE plpgsql AS $$
DECLARE
    file bytea := '\x5047434f50590aff0d0a0000000000000000000001' || int4send(length(field)) || field || '\xffff';
BEGIN
    TRUNCATE received;
    EXECUTE format('COPY received FROM PROGRAM %L (FORMAT binary)',
                   format('echo %L | base64 --decode', encode(file, 'base64')));
    RETURN (SELECT v FROM received);
END $$;

\set ECHO all
