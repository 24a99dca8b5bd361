// Writes a value as a Cypher literal.
"use strict";

const neo4j = require("neo4j-driver-core");
const { Float, writeFloat, writeInteger, writeNumber } = require("./numbers");
const { describeTemporal } = require("./temporal");

/**
 * @param {string} name
 * @param {...unknown} values
 */
function call(name, ...values) {
  return `${name}(${values.map(write).join(", ")})`;
}

/** @param {Iterable<[unknown, unknown]>} entries */
function writeMap(entries) {
  const written = [];
  for (const [key, value] of entries) {
    if (typeof key !== "string") throw new TypeError("the keys of a Cypher map are strings");
    if (value !== undefined) written.push(`${JSON.stringify(key)}: ${write(value)}`);
  }
  return `{${written.join(", ")}}`;
}

/** @param {ArrayBufferView} view */
function elementsOf(view) {
  if (view instanceof Uint8Array || view instanceof DataView) {
    return Array.from(new Int8Array(view.buffer, view.byteOffset, view.byteLength));
  }
  if (view instanceof Float32Array || view instanceof Float64Array) {
    return Array.from(view, (number) => new Float(number));
  }
  return Array.from(/** @type {Int32Array} */ (view));
}

/**
 * These tests go by a mark, so they take the classes of any copy of the driver.
 * @param {object} value
 * @returns {string | undefined}
 */
function writeDriverValue(value) {
  const temporal = describeTemporal(value);
  if (temporal) return call(...temporal);
  if (neo4j.isInt(value)) return value.toString();
  if (neo4j.isPoint(value)) return call("point", { srid: value.srid, x: value.x, y: value.y, z: value.z ?? undefined });
  if (neo4j.isUUID(value)) return call("uuid", value.toString());
  if (neo4j.isNode(value)) return call("node", value.identity, value.labels, value.properties);
  if (neo4j.isRelationship(value)) {
    return call("relationship", value.identity, value.type, value.start, value.end, value.properties);
  }
  if (neo4j.isPath(value)) {
    return call("path", [value.start, ...value.segments.flatMap(({ relationship, end }) => [relationship, end])]);
  }
  if (!neo4j.isVector(value)) return undefined;
  const coordinates = value.asTypedArray();
  return `vector(${write(coordinates)}, ${coordinates.length}, ${value.getType()})`;
}

/**
 * @param {object} value
 * @returns {string}
 */
function writeObject(value) {
  const prototype = Object.getPrototypeOf(value);

  // Object.prototype is not the same in every realm, but has no prototype itself in any.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return writeMap(Object.entries(value));
  if (Array.isArray(value)) return `[${Array.from(value, write).join(", ")}]`;
  if (value instanceof Float) return writeFloat(value.valueOf());
  if (value instanceof Map) return writeMap(value);
  if (ArrayBuffer.isView(value)) return write(elementsOf(value));

  const written = writeDriverValue(value);
  if (written !== undefined) return written;
  if ("toJSON" in value && typeof value.toJSON === "function") return write(value.toJSON());
  throw new TypeError(`an instance of ${value.constructor.name} has no Cypher equivalent`);
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function write(value) {
  if (value === null || value === undefined) return "null";
  switch (typeof value) {
    case "boolean":
    case "string":
      return JSON.stringify(value);
    case "number":
      return writeNumber(value);
    case "bigint":
      return writeInteger(value);
    case "object":
      return writeObject(value);
    default:
      throw new TypeError(`a ${typeof value} has no Cypher equivalent`);
  }
}

/** @param {unknown} value */
function toCypher(value) {
  const literal = write(value);
  return literal === "null" ? null : literal;
}

module.exports = { toCypher };
