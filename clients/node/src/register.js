// Gives node-postgres a parser for each of the extension's types.
"use strict";

const { fromCypher } = require("./read");
const { readDuration, readInstant } = require("./temporal");

/** @typedef {import("./index").Client} Client */
/** @typedef {(text: string) => unknown} Parser */

const TEXT_ARRAY_OID = 1009;

/** @type {Record<string, Parser>} */
const PARSERS = {
  cypher: fromCypher,
  cypher_temporal: readInstant,
  cypher_duration: readDuration,
  cypher_point: fromCypher,
};

// The extension's schema need not be on the search path.
const TYPES = `
  SELECT t.typname::text AS name, t.oid::text AS oid, t.typarray::text AS array
  FROM pg_catalog.pg_extension e JOIN pg_catalog.pg_type t ON t.typnamespace = e.extnamespace
  WHERE e.extname = 'cypher_ops' AND t.typname IN ('${Object.keys(PARSERS).join("', '")}')`;

/**
 * @param {unknown} element an array's text, or its null, or one of its dimensions
 * @param {Parser} parse
 * @returns {unknown}
 */
function parseElements(element, parse) {
  if (Array.isArray(element)) return element.map((inner) => parseElements(inner, parse));
  return typeof element === "string" ? parse(element) : element;
}

/** @param {Client | import("./index").Pool} client */
async function registerCypher(client) {
  const types = /** @type {{name: string, oid: string, array: string}[]} */ ((await client.query(TYPES)).rows);
  if (types.length === 0) {
    throw new Error("this database lacks the extension: run CREATE EXTENSION cypher_ops");
  }

  /** @param {Client} connection */
  function setParsers(connection) {
    const splitArray = connection.getTypeParser(TEXT_ARRAY_OID);
    for (const { name, oid, array } of types) {
      connection.setTypeParser(Number(oid), PARSERS[name]);
      connection.setTypeParser(Number(array), (text) => parseElements(splitArray(text), PARSERS[name]));
    }
  }

  if ("setTypeParser" in client) setParsers(client);
  else client.on("acquire", setParsers);
}

module.exports = { registerCypher };
