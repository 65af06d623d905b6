import type { Field } from "../list/model.ts";
import type { Row, RowsRequest } from "../page/source.ts";
import { isSameOperand } from "../plan/predicate.ts";
import { plainDecimal } from "../values/decimal.ts";
import type { Dialect } from "./dialect.ts";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/**
 * Throws for a sort value that its field's type would respell or round. A cursor holding it would point to
 * another place than its row, and pass rows by or repeat them for ever. Only rows at a page's ends go into one.
 */
export function checkSortValues(dialect: Dialect, { model, select, order }: RowsRequest, rows: Row[]): void {
  const ends = [rows[0], rows.at(-2), rows.at(-1)];
  for (const { operand, path } of order) {
    const at = select.findIndex((it) => isSameOperand(it, operand));
    for (const row of ends) {
      const stored = row?.[at] ?? null;
      const fault = stored === null ? undefined : faultOf(dialect, operand.field, stored);
      if (fault) throw new TypeError(`List "${model.table}": "${path}" holds "${stored}", ${fault}`);
    }
  }
}

function faultOf({ name }: Dialect, { type }: Field, stored: unknown): string | undefined {
  switch (type) {
    case "integer":
      if (stored !== "" && Number.isSafeInteger(Number(stored))) return undefined;
      return "which is not a whole number that JavaScript keeps exactly. Declare it as bigint or decimal.";
    case "float":
      if (typeof stored === "number") return undefined;
      if (plainDecimal(String(stored)) === plainDecimal(String(Number(stored)))) return undefined;
      return "which a float would round. Declare it as decimal.";
    case "bigint":
    case "decimal":
      if (/^[+-]?(?:[\d.]|Infinity|NaN)/.test(String(stored))) return undefined;
      return "which is not a number. Convert the column with the option sql.";
    case "boolean":
      if (typeof stored === "boolean" || /^[01]$/.test(String(stored))) return undefined;
      return "which is not a boolean, 0 or 1. Declare the column's own type.";
    case "date":
      if (/^(?:\d{4}-\d\d-\d\d|-?infinity)$/.test(String(stored))) return undefined;
      return "which is not a date such as 2024-05-31. If it has a time, declare it as timestamp.";
    case "uuid":
      // The other engines compare a UUID without its case.
      if (UUID.test(name === "sqlite" ? String(stored) : String(stored).toLowerCase())) return undefined;
      return "which is not a UUID in lower case with hyphens. Declare it as text.";
    default:
      return undefined;
  }
}
