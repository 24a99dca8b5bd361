import type * as neo4j from "neo4j-driver-core";

/** A float with no fraction, such as 1.0, which as a plain number would be written as an integer. */
export class Float extends Number {
  constructor(value: number);
}

type Whole = number | bigint;

/** What a column of one of the extension's types is read as. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | Float
  | string
  | Value[]
  | { [key: string]: Value }
  | neo4j.Date<number>
  | neo4j.LocalTime<number>
  | neo4j.Time<number>
  | neo4j.LocalDateTime<number>
  | neo4j.DateTime<number>
  | neo4j.Duration<Whole>
  | neo4j.Point<number>
  | neo4j.Node<Whole>
  | neo4j.Relationship<Whole>
  | neo4j.Path<Whole>
  | neo4j.Vector<Int8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array>
  | neo4j.UUID;

interface Queryable {
  query(text: string): Promise<{ rows: unknown[] }>;
}

/** What is used of node-postgres's Client, so that these types need none of its own. */
export interface Client extends Queryable {
  getTypeParser(oid: number): (text: string) => unknown;
  setTypeParser(oid: number, parse: (text: string) => unknown): void;
}

export interface Pool extends Queryable {
  on(event: "acquire", listener: (client: Client) => void): unknown;
}

/** Makes a connected client, or each client of a pool, read the four types and their arrays. */
export function registerCypher(client: Client | Pool): Promise<void>;

/** A value as a query's parameter: its Cypher literal, or null for null and undefined. */
export function toCypher(value: unknown): string | null;

/** The value of a cypher's output form. */
export function fromCypher(text: string): Value;
