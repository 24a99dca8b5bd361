\set ECHO none
-- Random values of every kind, from small pools so that ties and near misses are common.

CREATE FUNCTION pg_temp.pick(VARIADIC choices text[]) RETURNS text LANGUAGE sql
AS $$ SELECT choices[1 + floor(random() * cardinality(choices))::int] $$;

CREATE FUNCTION pg_temp.random_literal(depth int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    kind int := floor(random() * CASE WHEN depth > 0 THEN 25 ELSE 16 END);
    parts text[] := '{}';
    walk text := pg_temp.pick(
        '[node(1, [], {})]', '[node(2, ["A"], {a: 1})]',
        '[node(1, [], {}), relationship(1, "T", 1, 2, {}), node(2, [], {})]');
BEGIN
    IF kind >= 16 THEN
        FOR i IN 1 .. floor(random() * 3.3) LOOP
            parts := parts || concat(CASE WHEN kind >= 22 THEN pg_temp.pick('a', 'b', 'year', '`a b`', '"a\u0000"') || ': ' END,
                                     CASE WHEN random() < 0.12 THEN 'null' ELSE pg_temp.random_literal(depth - 1) END);
        END LOOP;
        RETURN format(CASE WHEN kind >= 22 THEN '{%s}' ELSE '[%s]' END, array_to_string(parts, ', '));
    END IF;
    RETURN CASE kind
        WHEN 0 THEN pg_temp.pick('0', '1', '2', '-1', '1.0', '0.0', '-0.0', '2.5', '1984', 'NaN')
        WHEN 1 THEN pg_temp.pick('9007199254740991', '9007199254740992', '9007199254740993', '9007199254740992.0',
                                 '9007199254740994.0', '9223372036854775807', '9223372036854775808.0',
                                 '-9223372036854775808', '-9223372036854775808.0')
        WHEN 2 THEN pg_temp.pick('NaN', 'Infinity', '-Infinity', '4.9E-324', '1.0E300', '127', '128', '-32769', '1')
        WHEN 3 THEN (round((random() - 0.5) * 1e6) * 10 ^ floor(random() * 40 - 20) + 0.5)::numeric(60, 30)::text
        WHEN 4 THEN pg_temp.pick('""', '"a"', '"ab"', '"b"', '"a\u0000"', '"é"', '"\uFFFF"', '"😀"', '"\uDBFF\uDFFF"')
        WHEN 5 THEN pg_temp.pick('"abcdefgh"', '"abcdefghi"', '"abcdefgi"', '"a\n\"\\"', '"\uD7FF"', '"\uE000"')
        WHEN 6 THEN pg_temp.pick('true', 'false')
        WHEN 7 THEN pg_temp.pick('date("1984-10-11")', 'date("1984-10-12")', 'date("-999999999-01-01")',
                                 'date("+999999999-12-31")', 'localtime("00:00")', 'localtime("23:59:59.999999999")',
                                 'localdatetime("1984-10-11T12:00")', 'localdatetime("1984-10-11T12:00:00.000000001")')
        WHEN 8 THEN pg_temp.pick('time("12:00Z")', 'time("13:00+01:00")', 'time("00:00+18:00")', 'time("23:00-18:00")',
                                 'datetime("1984-10-11T12:00Z")', 'datetime("1984-10-11T12:00Z[UTC]")',
                                 'datetime("1984-10-11T13:00+01:00")', 'datetime("1984-10-11T13:00[Europe/Stockholm]")',
                                 'localdatetime("-999999999-01-01T00:00")')
        WHEN 9 THEN pg_temp.pick('duration("P1D")', 'duration("PT24H")', 'duration("P1M")', 'duration("PT2629746S")',
                                 'duration("PT-0.5S")', 'duration("P999999999Y")')
        WHEN 10 THEN pg_temp.pick('point({x: 0, y: 0})', 'point({x: -0.0, y: 0})', 'point({x: 1, y: 1})',
                                  'point({x: 1, y: -1})', 'point({x: 1, y: 1, z: 1})',
                                  'point({longitude: -180, latitude: -90})')
        WHEN 11 THEN pg_temp.pick('node(1, [], {})', 'node(1, ["A"], {a: 1})', 'node(2, [], {a: 1.0})',
                                  'relationship(1, "T", 1, 2, {a: 1})', 'relationship(-5, "T", 1, 2, {})')
        WHEN 12 THEN 'path(' || walk || ')'
        WHEN 13 THEN pg_temp.pick('vector([-128], 1, INTEGER8)', 'vector([1, 2], 2, INTEGER8)', 'vector([1, 2], 2, INTEGER16)',
                                  'vector([9007199254740992], 1, INTEGER64)', 'vector([9007199254740993], 1, INTEGER64)',
                                  'vector([0.0, 0.1], 2, FLOAT32)', 'vector([-0.0, 0.1], 2, FLOAT32)',
                                  'vector([0.0, 0.2], 2, FLOAT32)', 'vector([1e300], 1, FLOAT64)')
        WHEN 14 THEN format('uuid("%s-0000-0000-0000-00000000000%s")', pg_temp.pick('00000000', '7fffffff', 'ffffffff'),
                            pg_temp.pick('0', 'f'))
        ELSE replace(walk, '"T", 1, 2', pg_temp.pick('"T", 1, 2', '"U", 7, 8'))
    END;
END $$;
\set ECHO all
