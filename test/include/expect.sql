\set ECHO none
-- Tables of cases, one a line: "question ==> answer".  An answer is the output form, null, or
-- "ERROR sqlstate", which ": message. Detail." may follow.  The result counts the cases that hold,
-- and lists each one that doesn't.

CREATE FUNCTION pg_temp.outcome(query text, with_message boolean DEFAULT false)
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
    detail text;
BEGIN
    EXECUTE query INTO STRICT answer;
    RETURN coalesce(answer, 'null');
EXCEPTION WHEN OTHERS THEN
    IF NOT with_message THEN
        RETURN 'ERROR ' || SQLSTATE;
    END IF;
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
    RETURN format('ERROR %s: %s', SQLSTATE, concat_ws('. ', SQLERRM, nullif(detail, '')));
END $$;

-- The template makes a query of a question, with format().
CREATE FUNCTION pg_temp.expect(cases text, template text DEFAULT 'SELECT (%s)::text')
RETURNS TABLE (verdict text) LANGUAGE plpgsql AS $$
DECLARE
    line text;
    wanted text;
    got text;
    held int := 0;
BEGIN
    FOR line IN SELECT l FROM string_to_table(cases, E'\n') l WHERE l ~ '\S' LOOP
        wanted := btrim(split_part(line, ' ==> ', 2));
        got := pg_temp.outcome(format(template, btrim(split_part(line, ' ==> ', 1))), wanted ~ '^ERROR \w+:');
        IF got = wanted THEN
            held := held + 1;
        ELSE
            RETURN QUERY SELECT format('%s, but got %s', btrim(line), got);
        END IF;
    END LOOP;
    RETURN QUERY SELECT held || ' hold';
END $$;

-- The questions are type input.
CREATE FUNCTION pg_temp.expect_input(cases text, type text DEFAULT 'cypher')
RETURNS TABLE (verdict text) LANGUAGE sql
AS $$ SELECT pg_temp.expect(cases, format('SELECT %%L::%s::text', type)) $$;

-- The questions are Cypher expressions.
CREATE FUNCTION pg_temp.expect_eval(cases text, variables text DEFAULT '{}', dialect text DEFAULT 'default')
RETURNS TABLE (verdict text) LANGUAGE sql AS $$
    SELECT pg_temp.expect(cases, format('SELECT cypher.eval(%%L, %L, %L)::text', variables, dialect))
$$;

-- The questions are "value  operator  value", with two blanks between.  Each is asked of constants
-- and of columns, which the planner treats differently.
CREATE FUNCTION pg_temp.operate(question text) RETURNS text LANGUAGE sql AS $$
    SELECT string_agg(DISTINCT pg_temp.outcome(format(
               'SELECT (%s %s %s)::text FROM (SELECT %s a, %s b OFFSET 0) t', l, part[2], r, a, b)), ' or ')
    FROM regexp_split_to_array(question, '  +') part,
         format('%L::cypher', nullif(part[1], 'null')) a, format('%L::cypher', nullif(part[3], 'null')) b,
         unnest(ARRAY[a, 'a']) l, unnest(ARRAY[b, 'b']) r
$$;

CREATE FUNCTION pg_temp.expect_operators(cases text) RETURNS TABLE (verdict text) LANGUAGE sql
AS $$ SELECT pg_temp.expect(cases, 'SELECT pg_temp.operate(%L)') $$;
\set ECHO all
