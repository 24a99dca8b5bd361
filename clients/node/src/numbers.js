// Cypher keeps integers and floats apart, and JavaScript has one number for both.
"use strict";

class Float extends Number {}

/**
 * @param {bigint} integer
 * @returns {number | bigint} a number if that is exact
 */
function narrowed(integer) {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** @param {number} number */
function passesForInteger(number) {
  return Number.isSafeInteger(number) && !Object.is(number, -0);
}

/**
 * @param {string} text
 * @returns {number | bigint | Float}
 */
function readNumber(text) {
  const number = Number(text);
  if (/^-?\d+$/.test(text)) {
    return Number.isSafeInteger(number) ? number : BigInt(text);
  }
  return passesForInteger(number) ? new Float(number) : number;
}

/** @param {number} number */
function writeFloat(number) {
  const text = Object.is(number, -0) ? "-0" : String(number);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** @param {number} number */
function writeNumber(number) {
  return passesForInteger(number) ? String(number) : writeFloat(number);
}

/** @param {bigint} integer */
function writeInteger(integer) {
  if (BigInt.asIntN(64, integer) !== integer) {
    throw new RangeError(`${integer} is past the 64 bits of a Cypher integer`);
  }
  return String(integer);
}

module.exports = { Float, narrowed, readNumber, writeFloat, writeInteger, writeNumber };
