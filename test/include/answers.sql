-- Lists of questions, each printed with its answer or its whole error message.
\set ECHO none
\pset format unaligned
\pset tuples_only on
\pset null null
\pset fieldsep ' | '

-- Puts each line that isn't empty into a query, and gives its one value or its error.
CREATE FUNCTION pg_temp.each_line(query text, lines text)
RETURNS TABLE (line text, answer text) LANGUAGE plpgsql AS $$
DECLARE
    detail text;
BEGIN
    FOREACH line IN ARRAY string_to_array(lines, E'\n') LOOP
        CONTINUE WHEN line = '';
        BEGIN
            EXECUTE format(query, line) INTO answer;
        EXCEPTION WHEN OTHERS THEN
            GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
            answer := format('ERROR %s: %s', SQLSTATE, concat_ws('. ', SQLERRM, nullif(detail, '')));
        END;
        RETURN NEXT;
    END LOOP;
END $$;

CREATE FUNCTION pg_temp.eval(lines text) RETURNS TABLE (line text, answer text) LANGUAGE sql
AS $$ SELECT * FROM pg_temp.each_line('SELECT cypher.eval(%L)::text', lines) $$;

CREATE FUNCTION pg_temp.sql(lines text) RETURNS TABLE (line text, answer text) LANGUAGE sql
AS $$ SELECT * FROM pg_temp.each_line('SELECT (%s)::text', lines) $$;

CREATE FUNCTION pg_temp.input(type text, lines text) RETURNS TABLE (line text, answer text)
LANGUAGE sql
AS $$ SELECT * FROM pg_temp.each_line('SELECT format(''%%s'', %L::' || type || ')', lines) $$;
\set ECHO all
