import type { Field } from "../list/model.ts";
import type { Value } from "../values/read-value.ts";

/** The classes of the `mongodb` package that plain JavaScript has no stand-in for. */
export interface Bson {
  readonly ObjectId: new (hex: string) => object;
  readonly Decimal128: { fromStringWithRounding(text: string): object };
}

/** A value as the collection holds it. `bson` is asked only for a field that declares such a type. */
export function toBson(field: Field, value: Value, bson: () => Bson): unknown {
  if (field.bson === "objectId") return new (bson().ObjectId)(String(value));
  if (field.bson === "decimal128") return bson().Decimal128.fromStringWithRounding(String(value));
  switch (field.type) {
    case "timestamp":
    case "date":
      return new Date(String(value));
    case "decimal":
      return Number(value);
    case "bigint":
      // MongoDB compares numbers of any type. The driver sends a BigInt as a Long, and would wrap a larger one.
      return Number.isSafeInteger(Number(value)) || BigInt(value) >= 2n ** 63n
        ? Number(value)
        : BigInt(value);
    default:
      return value;
  }
}

/** Throws for a value that a cursor could not find again, because it would be sent back as another type. */
export function checkStored(field: Field, stored: unknown): void {
  const isTime = field.type === "timestamp" || field.type === "date";
  if (isTime && typeof stored === "string") {
    throw new TypeError(`Field "${field.name}" holds text. Store it as a date, or declare it as text.`);
  }
  if (typeof stored !== "object" || stored === null || !("_bsontype" in stored)) return;
  const needed =
    stored._bsontype === "ObjectId" ? "objectId" : stored._bsontype === "Decimal128" ? "decimal128" : "";
  if (needed !== "" && needed !== field.bson && field.type !== "link" && field.type !== "json") {
    throw new TypeError(
      `Field "${field.name}" holds a ${stored._bsontype}. Declare it with bson: "${needed}".`,
    );
  }
}
