// Runs against the database that the PG* variables name, which has the table of test/fixtures/sample.sql.
"use strict";

const assert = require("node:assert/strict");
const { Buffer } = require("node:buffer");
const { after, before, test } = require("node:test");
const neo4j = require("neo4j-driver");
const pg = require("pg");

const { Float, fromCypher, registerCypher, toCypher } = require("..");

const client = new pg.Client();

before(async () => {
  await client.connect();
  await registerCypher(client);
});
after(() => client.end());

async function value(expression, ...parameters) {
  return (await client.query(`SELECT ${expression} AS v`, parameters)).rows[0].v;
}

const read = (literal) => value("$1::cypher", literal);
const stored = (parameter) => value("$1::cypher::text", toCypher(parameter));

const HARD_CASES = [
  '{__proto__: {a: 1}, `a\\`: "\\\\", "line\\n": "\\"", ``: 2, toJSON: 1, __isInteger__: true}',
  "[1.0E7, 9.007199254740992E15, 1.0E21, -1.0, 0.0, 1.0E-4]",
  '[date("-999999999-01-01"), date("0001-01-01"), date("+10000-01-01"), time("00:00-00:00:01")]',
  'datetime("1800-01-01T00:00+00:53:28[Europe/Berlin]")',
  'datetime("2020-01-01T00:00+05:00[Mars/Olympus]")',
  '[duration("PT-0.5S"), duration("PT-1H-0.000000001S"), duration("P-1Y-2M3D"), duration("PT0S")]',
  'duration("PT9000000000000000000.5S")',
  "point({x: 1, y: -0.0, z: 3})",
  "vector([9223372036854775807, -1], 2, INTEGER64)",
  "vector([0.1, 2, -0.0], 3, FLOAT32)",
  "vector([-128], 1, INTEGER8)",
  'uuid("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11")',
  'path([node(9007199254740993, [], {}), relationship(7, "R", 2, 9007199254740993, {}), node(2, [], {})])',
  "[".repeat(1000) + "]".repeat(1000),
];

test("what is read is written back unchanged", async () => {
  const { rows } = await client.query(
    "SELECT v, v::text AS text FROM (SELECT v FROM sample UNION ALL SELECT unnest($1::cypher[])) t",
    [HARD_CASES],
  );
  assert.ok(rows.length > 3000);
  const written = await value("$1::cypher[]::text[]", rows.map((row) => toCypher(row.v)));
  assert.deepEqual(written, rows.map((row) => row.text));
});

test("a value is the language's own where that is exact", async () => {
  assert.deepEqual(await read('{a: [false, 42, 2.5, "42", null], big: 9007199254740993, whole: 1.0}'), {
    a: [false, 42, 2.5, "42", null],
    big: 9007199254740993n,
    whole: new Float(1),
  });
  assert.equal(JSON.stringify(await read("[1.0]")), "[1]");
  assert.equal((await read("2.0")) + 1, 3);
  assert.equal(await value("to_cypher(repeat('\"', 20000000))"), '"'.repeat(20000000));
});

test("other values have the classes of Neo4j's driver", async () => {
  const { Date, DateTime, Duration, Node, Point } = neo4j.types;
  assert.deepEqual(await read('date("1984-10-11")'), new Date(1984, 10, 11));
  assert.deepEqual(
    await read('datetime("1984-10-11T12:31:14.000000005[Europe/Oslo]")'),
    new DateTime(1984, 10, 11, 12, 31, 14, 5, 3600, "Europe/Oslo"),
  );
  assert.deepEqual(await read('duration("P1Y2DT-0.5S")'), new Duration(12, 2, -1, 500000000));
  assert.deepEqual(await read("point({x: 1, y: 2})"), new Point(7203, 1, 2));
  assert.deepEqual(await read('node(1, ["A"], {k: 2})'), new Node(1, ["A"], { k: 2 }));
});

test("parameters keep their kinds", async () => {
  const { DateTime, Duration } = neo4j.types;
  for (const [parameter, literal] of [
    ["42", '"42"'],
    ["null", '"null"'],
    [[], "[]"],
    [{ a: [1, 1.5, undefined], b: undefined }, "{a: [1, 1.5, null]}"],
    [new Map([["k", new Float(2)]]), "{k: 2.0}"],
    [new Date("2020-01-02T03:04:05.006Z"), 'datetime("2020-01-02T03:04:05.006Z")'],
    [Buffer.from([1, 255]), "[1, -1]"],
    [neo4j.int("9007199254740993"), "9007199254740993"],
    [new Duration(neo4j.int(1), neo4j.int(2), neo4j.int(3), neo4j.int(0)), 'duration("P1M2DT3S")'],
    [new DateTime(2020, 7, 1, 0, 0, 0, 0, undefined, "Europe/Oslo"), 'datetime("2020-07-01T00:00+02:00[Europe/Oslo]")'],
    [undefined, null],
  ]) {
    assert.equal(await stored(parameter), literal);
  }
  assert.throws(() => toCypher(2n ** 63n), RangeError);
  assert.throws(() => toCypher({ f() {} }), TypeError);
  assert.throws(() => toCypher(new Set()), TypeError);
  assert.throws(() => fromCypher("[1"), SyntaxError);
});

test("the narrow types and all arrays are read and written", async () => {
  for (const [type, texts] of Object.entries({
    cypher: ['"a,b"', "{k: [1]}", '"NULL"'],
    cypher_temporal: ["1984-10-11", "12:31", "12:31-01:00", "1984-10-11T12:31", "1984-10-11T12:31Z[UTC]"],
    cypher_duration: ["P1M-2DT3.5S"],
    cypher_point: ["point({srid: 4326, x: 12.5, y: 55.6})"],
  })) {
    const values = await value(`$1::${type}[]`, [...texts, null]);
    assert.deepEqual(values[0], await value(`$1::${type}`, texts[0]));
    assert.deepEqual(await value(`$1::${type}[]::text[]`, values.map(toCypher)), [...texts, null]);
  }
  assert.deepEqual(await value("'{{1}, {true}}'::cypher[]"), [[1], [true]]);
});

test("ordinary filters find their rows in the index", async () => {
  await client.query(`
    CREATE TEMP TABLE person AS
    SELECT cypher.map('name', i::text, 'born', date '2000-01-01' + i, 'home', cypher.map('zip', i)) AS props
    FROM generate_series(1, 20000) i;
    CREATE INDEX by_property ON person USING gin (props cypher_property_ops);
    ANALYZE person`);
  for (const [condition, parameter, names] of [
    ["props -> 'name' = $1", toCypher("42"), ["42"]],
    ["props -> 'name' = ANY ($1)", ["7", 8, "9"].map(toCypher), ["7", "9"]],
    ["props -> 'born' < $1", toCypher(new neo4j.types.Date(2000, 1, 4)), ["1", "2"]],
    ["props -> 'home' -> 'zip' >= $1", 20000, ["20000"]],
    ["props -> 'name' ^@ $1", "19999", ["19999"]],
  ]) {
    const query = `SELECT props -> 'name' AS name FROM person WHERE ${condition} ORDER BY 1`;
    assert.deepEqual((await client.query(query, [parameter])).rows, names.map((name) => ({ name })));
    assert.match(JSON.stringify((await client.query(`EXPLAIN ${query}`, [parameter])).rows), /by_property/);
  }
});

test("a pool is registered once, whatever the search path", async () => {
  const pool = new pg.Pool({ options: "-c search_path=" });
  try {
    await registerCypher(pool);
    const results = await Promise.all([1, 2, 3].map(() => pool.query("SELECT 'false'::public.cypher AS v")));
    assert.deepEqual(results.map(({ rows }) => rows[0].v), [false, false, false]);
  } finally {
    await pool.end();
  }
});

test("a database without the extension is named as the cause", async () => {
  const pool = new pg.Pool({ database: "template1" });
  await assert.rejects(registerCypher(pool), /CREATE EXTENSION cypher_ops/).finally(() => pool.end());
});
