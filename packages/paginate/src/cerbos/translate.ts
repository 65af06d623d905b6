import type { Field } from "../list/model.ts";
import { readValue } from "../values/read-value.ts";

/** A node of a plan's condition, as the Cerbos SDK gives it. */
export type PlanNode =
  | { readonly operator: string; readonly operands: readonly PlanNode[] }
  | { readonly name: string }
  | { readonly value: unknown };

type Json = Record<string, unknown>;
export type FieldOf = (variable: string) => Field;

const ALL: Json = {};
const NONE: Json = { or: [] };
const RANGES: Readonly<Record<string, readonly [string, string]>> = {
  lt: ["lt", "gt"],
  le: ["lte", "gte"],
  gt: ["gt", "lt"],
  ge: ["gte", "lte"],
};

/**
 * The rows for which a node comes out as `wanted`. CEL has a third outcome: `null < 5` and `"a" in null` are
 * errors, which are neither true nor false and allow nothing. So "false" is not simply "not true".
 */
export function rowsWhere(node: PlanNode, wanted: boolean, fieldOf: FieldOf): Json {
  if ("value" in node) {
    if (typeof node.value !== "boolean") unsupported("a constant that is not a boolean");
    return node.value === wanted ? ALL : NONE;
  }
  if ("name" in node) {
    const field = fieldOf(node.name);
    return field.type === "boolean" ? { [field.name]: wanted } : unsupported(`${field.name} as a condition`);
  }
  const { operator, operands } = node;
  if (operator === "and" || operator === "or") {
    const parts = operands.map((operand) => rowsWhere(operand, wanted, fieldOf));
    return (operator === "and") === wanted ? { and: parts } : { or: parts };
  }
  const [left, right] = operands;
  if (operator === "not" && left && !right) return rowsWhere(left, !wanted, fieldOf);
  if (!left || !right || operands.length > 2) return unsupported(`"${operator}"`);
  const { holds, needs } = comparison(operator, left, right, fieldOf);
  const outcome = wanted ? holds : { not: holds };
  return needs ? { and: [{ [needs.name]: { is_null: false } }, outcome] } : outcome;
}

/** Where a comparison is true, and the field that must not be NULL for it to have an outcome at all. */
interface Outcome {
  holds: Json;
  needs?: Field;
}

function comparison(operator: string, left: PlanNode, right: PlanNode, fieldOf: FieldOf): Outcome {
  const flipped = "value" in left;
  const [subject, constant] = flipped ? [right, left] : [left, right];
  if (!("value" in constant) || "value" in subject) {
    return unsupported(`"${operator}" other than between an attribute and a constant`);
  }
  const { value } = constant;
  const range = Object.hasOwn(RANGES, operator) ? RANGES[operator]?.[Number(flipped)] : undefined;
  if ("operator" in subject) return sizeComparison(subject, range ?? operator, value, fieldOf);

  const field = fieldOf(subject.name);
  const isArray = field.type === "text[]";
  if (operator === "eq" || operator === "ne") {
    const isEmptyList = isArray && Array.isArray(value) && value.length === 0;
    const holds = isEmptyList ? { [field.name]: { is_empty: true } } : equalsAny(field, [value]);
    return { holds: operator === "eq" ? holds : { not: holds } };
  }
  if (operator === "in" && !flipped && Array.isArray(value)) return { holds: equalsAny(field, value) };
  if (
    isArray &&
    ((operator === "in" && flipped) || (operator === "hasIntersection" && Array.isArray(value)))
  ) {
    const values: unknown[] = operator === "in" ? [value] : [value].flat();
    if (values.includes(null)) unsupported(`null as an element of ${field.name}`);
    return { holds: { [field.name]: { in: values.filter((it) => isValueOf(field, it)) } }, needs: field };
  }
  if (range && (field.type === "integer" || field.type === "float") && typeof value === "number") {
    const whole = range === "gt" || range === "lte" ? Math.floor(value) : Math.ceil(value);
    return { holds: { [field.name]: { [range]: field.type === "float" ? value : whole } }, needs: field };
  }
  return unsupported(`"${operator}" on ${field.name} (${field.type})`);
}

function sizeComparison(
  { operator, operands: [list] }: Extract<PlanNode, { operator: string }>,
  op: string,
  value: unknown,
  fieldOf: FieldOf,
): Outcome {
  if (operator !== "size" || !list || !("name" in list)) return unsupported(`"${operator}"`);
  const field = fieldOf(list.name);
  const test = typeof value === "number" ? `${op} ${value}` : "";
  const empty = ["eq 0", "lte 0", "lt 1"].includes(test);
  if (field.type !== "text[]" || !(empty || ["ne 0", "gt 0", "gte 1"].includes(test))) {
    unsupported("size(), other than to ask whether an array is empty");
  }
  return { holds: { [field.name]: { is_empty: empty } }, needs: field };
}

function equalsAny(field: Field, values: readonly unknown[]): Json {
  // Cerbos would compare these as whatever text or structure the application chose to send.
  const isOpaque = ["timestamp", "decimal", "bigint", "json", "text[]"].includes(field.type);
  const isText = (value: unknown): boolean => field.type === "bigint" && typeof value === "string";
  if (isOpaque && values.some((value) => value !== null && !isText(value))) {
    unsupported(`comparing ${field.name} (${field.type}) with that constant`);
  }
  const known = values.filter((value) => isValueOf(field, value));
  const equal = known.length > 0 ? [{ [field.name]: { in: known } }] : [];
  return { or: values.includes(null) ? [...equal, { [field.name]: { is_null: true } }] : equal };
}

/** CEL converts nothing: `"5"` is not 5, and a UUID in capitals is another string. */
function isValueOf(field: Field, value: unknown): boolean {
  return readValue(field, value, "UTC") === value;
}

export function unsupported(what: string): never {
  throw new TypeError(`This Cerbos plan cannot become a scope: it uses ${what}.`);
}
