// Reads the output form of cypher, which is canonical.  It is no parser of all Cypher literals.
"use strict";

const neo4j = require("neo4j-driver-core");
const { readNumber } = require("./numbers");
const { readDuration, readInstant } = require("./temporal");

/** @typedef {import("./index").Value} Value */

const NUMBER = /-?(?:\d+(?:\.\d+)?(?:E-?\d+)?|Infinity)|NaN/y;
const NAME = /\w+/y;

/** @type {Record<string, (coordinates: any[]) => any>} */
const COORDINATES = {
  INTEGER8: (list) => Int8Array.from(list),
  INTEGER16: (list) => Int16Array.from(list),
  INTEGER32: (list) => Int32Array.from(list),
  INTEGER64: (list) => BigInt64Array.from(list, BigInt),
  FLOAT32: (list) => Float32Array.from(list),
  FLOAT64: (list) => Float64Array.from(list),
};

/** @type {Map<string, Value>} */
const WORDS = new Map([
  ["null", null],
  ["true", true],
  ["false", false],
  ...Object.keys(COORDINATES).map((name) => /** @type {[string, any]} */ ([name, name])),
]);

/**
 * @param {any[]} elements nodes and relationships in turn
 * @returns {neo4j.Path<number | bigint>}
 */
function makePath(elements) {
  /** @type {neo4j.PathSegment<number | bigint>[]} */
  const segments = [];
  for (let i = 1; i < elements.length; i += 2) {
    segments.push(new neo4j.PathSegment(elements[i - 1], elements[i], elements[i + 1]));
  }
  return new neo4j.Path(elements[0], elements[elements.length - 1], segments);
}

/** @type {Map<string, (...values: any[]) => Value>} */
const CONSTRUCTORS = new Map(
  Object.entries({
    date: readInstant,
    localtime: readInstant,
    time: readInstant,
    localdatetime: readInstant,
    datetime: readInstant,
    duration: readDuration,
    path: makePath,
    uuid: neo4j.uuid,
    /** @type {(map: Record<string, number>) => Value} */
    point: ({ srid, x, y, z }) => new neo4j.Point(srid, +x, +y, z === undefined ? z : +z),
    /** @type {(id: number, labels: string[], properties: object) => Value} */
    node: (id, labels, properties) => new neo4j.Node(id, labels, properties),
    /** @type {(id: number, type: string, start: number, end: number, properties: object) => Value} */
    relationship: (id, type, start, end, properties) => new neo4j.Relationship(id, start, end, type, properties),
    /** @type {(coordinates: Value[], dimension: number, type: string) => Value} */
    vector: (coordinates, _dimension, type) => neo4j.vector(COORDINATES[type](coordinates)),
  }),
);

class Reader {
  position = 0;

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /** @returns {never} */
  fail() {
    throw new SyntaxError(`not the output form of cypher, at position ${this.position + 1}`);
  }

  /** @param {string} expected */
  accept(expected) {
    const found = this.text.startsWith(expected, this.position);
    if (found) this.position += expected.length;
    return found;
  }

  /** @param {string} expected */
  expect(expected) {
    if (!this.accept(expected)) this.fail();
  }

  /** @param {RegExp} pattern */
  match(pattern) {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /**
   * A loop, since a regular expression would overflow on a long string.
   * @param {string} quote
   * @param {string} escape takes the next character with it
   */
  quoted(quote, escape) {
    const start = this.position;
    for (let at = start + 1; at < this.text.length; at++) {
      const character = this.text[at];
      if (character === escape && (escape !== quote || this.text[at + 1] === quote)) {
        at++;
      } else if (character === quote) {
        this.position = at + 1;
        return this.text.slice(start, this.position);
      }
    }
    return this.fail();
  }

  /** @returns {string} */
  string() {
    return JSON.parse(this.quoted('"', "\\"));
  }

  key() {
    const first = this.text[this.position];
    if (first === '"') return this.string();
    if (first === "`") return this.quoted("`", "`").slice(1, -1).replaceAll("``", "`");
    return this.match(NAME) ?? this.fail();
  }

  /**
   * @template T
   * @param {string} end
   * @param {() => T} readItem
   */
  items(end, readItem) {
    /** @type {T[]} */
    const items = [];
    while (!this.accept(end)) {
      if (items.length > 0) this.expect(", ");
      items.push(readItem());
    }
    return items;
  }

  /** @returns {[string, Value]} */
  entry() {
    const key = this.key();
    this.expect(": ");
    return [key, this.value()];
  }

  /** @returns {Value} */
  value() {
    if (this.text[this.position] === '"') return this.string();
    if (this.accept("[")) return this.items("]", () => this.value());
    // Unlike an assignment, this makes __proto__ a key like any other.
    if (this.accept("{")) return Object.fromEntries(this.items("}", () => this.entry()));

    const number = this.match(NUMBER);
    if (number) return readNumber(number);

    const name = this.match(NAME) ?? "";
    const word = WORDS.get(name);
    if (word !== undefined) return word;
    const construct = CONSTRUCTORS.get(name) ?? this.fail();
    this.expect("(");
    return construct(...this.items(")", () => this.value()));
  }
}

/**
 * @param {string} text
 * @returns {Value}
 */
function fromCypher(text) {
  const reader = new Reader(text);
  const value = reader.value();
  return reader.position === text.length ? value : reader.fail();
}

module.exports = { fromCypher };
