import type { Field } from "../../list/model.ts";
import { type Dialect, doubleQuote, likePattern } from "../dialect.ts";

// Drivers turn these into a Date or a double, as the application has set them up to.
const AS_TEXT = new Set(["bigint", "decimal", "timestamp", "date", "link"]);

export const postgres: Dialect = {
  name: "postgres",
  numbered: "$",
  nullsHigh: true,
  nullsClause: true,
  timeDigits: 6,
  jsonAsText: false,
  quote: doubleQuote,
  output: (sql, { type }) =>
    AS_TEXT.has(type) ? `${sql}::text` : type === "text[]" ? `${sql}::text[]` : sql,
  sorted,
  sides: (sql, field, value, bind, _stored, equality) => [
    equality && (field.type !== "enum" || field.values?.includes(String(value))) ? sql : sorted(sql, field),
    bind(value) + castOf(field, [value], ""),
  ],
  oneOf: (sql, field, values, bind) => `${sql} = any(${bind(values)}${castOf(field, values, "[]")})`,
  like(sql, { type }, parts, keepCase, bind) {
    // A time's own text would be in the session's zone.
    const value =
      type === "timestamp" ? `(to_timestamp(extract(epoch from ${sql})) at time zone 'UTC')` : sql;
    return `${value}::text ${keepCase ? "like" : "ilike"} ${bind(likePattern(parts))} escape '!'`;
  },
  calendar(sql, { type }, part, timeZone, bind) {
    if (type === "date") return `extract(${part} from ${sql})`;
    // By way of the epoch, which reads a column without a zone as UTC, whatever the session's zone is.
    const instant = `to_timestamp(floor(extract(epoch from ${sql})))`;
    return `coalesce(extract(${part} from ${instant} at time zone ${bind(timeZone)}), 0)`;
  },
  someElement: (sql, test) => `exists (select 1 from unnest(${sql}) as _e(v) where ${test("_e.v")})`,
  overlaps: (sql, values, bind) => `${sql} && ${bind(values)}`,
  length: (sql) => `cardinality(${sql})`,
  window: (limit, offset) =>
    (limit === undefined ? "" : ` limit ${limit}`) + (offset > 0 ? ` offset ${offset}` : ""),
};

/** The cast costs nothing on a text column, and keeps its index. */
function sorted(sql: string, field: Field): string {
  return field.type === "enum" && !field.native ? `${sql}::text` : sql;
}

/** An argument takes its column's type unless cast, and a value too wide for that type would be an error. */
function castOf({ type }: Field, values: readonly unknown[], array: string): string {
  if (type === "decimal") return `::numeric${array}`;
  if (type === "integer") return `::bigint${array}`;
  if (type === "bigint") return values.some(isBeyondBigint) ? `::numeric${array}` : `::bigint${array}`;
  // Within its range a `real` must be compared as one: its 0.1 is not the double's.
  if (type === "float" && values.some(isBeyondReal)) return `::float8${array}`;
  return "";
}

function isBeyondBigint(value: unknown): boolean {
  return String(value).length > 18 && BigInt(String(value)) >= 2n ** 63n;
}

function isBeyondReal(value: unknown): boolean {
  const real = Math.fround(Number(value));
  return real !== value && (real === 0 || !Number.isFinite(real));
}
