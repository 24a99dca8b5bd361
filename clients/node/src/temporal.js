// Instants and durations, between ISO 8601 and the classes of Neo4j's driver.  The driver's own
// parsers and printers don't cover Cypher's whole range.
"use strict";

const neo4j = require("neo4j-driver-core");
const { narrowed } = require("./numbers");

/** @typedef {import("./index").Value} Value */
/** @typedef {number | bigint | neo4j.Integer} Whole */

const BILLION = 1_000_000_000n;
const INSTANT =
  /^(?:(?<year>[+-]?\d+)-(?<month>\d\d)-(?<day>\d\d)T?)?(?<time>\d\d:[\d:.]+)?(?<offset>Z|[+-][\d:]+)?(?:\[(?<zone>.+)\])?$/;
const DURATION =
  /^P(?:(-?\d+)Y)?(?:(-?\d+)M)?(?:(-?\d+)D)?(?:T(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?\d+)(?:\.(\d+))?S)?)?$/;

/**
 * @param {string} text
 * @returns {[number, number, number, number]} hours, minutes, seconds and nanoseconds
 */
function readClock(text) {
  const [hours, minutes, seconds = "0", fraction = ""] = text.split(/[:.]/);
  return [Number(hours), Number(minutes), Number(seconds), Number(fraction.padEnd(9, "0"))];
}

/** @param {string} text */
function readOffset(text) {
  if (text === "Z") return 0;
  const [hours, minutes, seconds] = readClock(text.slice(1));
  return (text[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/**
 * The constructor would refuse a zone that the server knows and this Node.js doesn't.
 * @param {neo4j.DateTime<number>} datetime
 * @param {string} timeZoneId
 * @returns {neo4j.DateTime<number>}
 */
function withZone(datetime, timeZoneId) {
  return Object.freeze(Object.assign(Object.create(neo4j.DateTime.prototype), datetime, { timeZoneId }));
}

/**
 * @param {string} text whose parts tell its kind
 * @returns {Value}
 */
function readInstant(text) {
  const { year, month, day, time, offset, zone } = INSTANT.exec(text)?.groups ?? {};
  if (!year && !time) throw new SyntaxError(`not an instant: ${text}`);

  /** @type {[number, number, number]} */
  const date = [Number(year), Number(month), Number(day)];
  if (!time) return new neo4j.Date(...date);
  const clock = readClock(time);
  if (!year) return offset ? new neo4j.Time(...clock, readOffset(offset)) : new neo4j.LocalTime(...clock);
  if (!offset) return new neo4j.LocalDateTime(...date, ...clock);
  const datetime = new neo4j.DateTime(...date, ...clock, readOffset(offset));
  return zone ? withZone(datetime, zone) : datetime;
}

/**
 * @param {string} text
 * @returns {Value}
 */
function readDuration(text) {
  const parts = DURATION.exec(text);
  if (!parts) throw new SyntaxError(`not a duration: ${text}`);

  const [years, months, days, hours, minutes] = parts.slice(1, 6).map((part) => BigInt(part ?? 0));
  const nanos = (hours * 60n + minutes) * 60n * BILLION + BigInt((parts[6] ?? "0") + (parts[7] ?? "").padEnd(9, "0"));
  const fraction = ((nanos % BILLION) + BILLION) % BILLION;
  return new neo4j.Duration(
    narrowed(years * 12n + months),
    narrowed(days),
    narrowed((nanos - fraction) / BILLION),
    narrowed(fraction),
  );
}

/** @param {Whole} whole */
function big(whole) {
  return BigInt(whole.toString());
}

/**
 * @param {Whole} whole not negative
 * @param {number} width
 */
function digits(whole, width = 2) {
  return whole.toString().padStart(width, "0");
}

/** @param {{year: Whole, month: Whole, day: Whole}} date */
function writeDate({ year, month, day }) {
  const number = Number(big(year));
  const sign = number < 0 ? "-" : number > 9999 ? "+" : "";
  return `${sign}${digits(Math.abs(number), 4)}-${digits(month)}-${digits(day)}`;
}

/** @param {{hour: Whole, minute: Whole, second: Whole, nanosecond: Whole}} time */
function writeTime({ hour, minute, second, nanosecond }) {
  return `${digits(hour)}:${digits(minute)}:${digits(second)}.${digits(nanosecond, 9)}`;
}

/** @param {{timeZoneOffsetSeconds?: Whole, timeZoneId?: string}} zone */
function writeZone({ timeZoneOffsetSeconds, timeZoneId }) {
  const name = timeZoneId ? `[${timeZoneId}]` : "";
  if (timeZoneOffsetSeconds === undefined) return name;

  const offset = big(timeZoneOffsetSeconds);
  const size = offset < 0 ? -offset : offset;
  const seconds = size % 60n ? `:${digits(size % 60n)}` : "";
  return `${offset < 0 ? "-" : "+"}${digits(size / 3600n)}:${digits((size / 60n) % 60n)}${seconds}${name}`;
}

/** @param {neo4j.Duration<Whole>} duration */
function writeDuration({ months, days, seconds, nanoseconds }) {
  const nanos = big(seconds) * BILLION + big(nanoseconds);
  const size = nanos < 0 ? -nanos : nanos;
  return `P${big(months)}M${big(days)}DT${nanos < 0 ? "-" : ""}${size / BILLION}.${digits(size % BILLION, 9)}S`;
}

/**
 * @param {object} value
 * @returns {[string, string] | undefined} its constructor and its text, if it is temporal
 */
function describeTemporal(value) {
  if (value instanceof Date) return ["datetime", value.toISOString()];
  if (neo4j.isDate(value)) return ["date", writeDate(value)];
  if (neo4j.isLocalTime(value)) return ["localtime", writeTime(value)];
  if (neo4j.isTime(value)) return ["time", writeTime(value) + writeZone(value)];
  if (neo4j.isLocalDateTime(value)) return ["localdatetime", `${writeDate(value)}T${writeTime(value)}`];
  if (neo4j.isDateTime(value)) return ["datetime", `${writeDate(value)}T${writeTime(value)}${writeZone(value)}`];
  return neo4j.isDuration(value) ? ["duration", writeDuration(value)] : undefined;
}

module.exports = { describeTemporal, readDuration, readInstant };
