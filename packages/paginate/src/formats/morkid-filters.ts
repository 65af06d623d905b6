import type { Model } from "../list/model.ts";
import { quoted, refuse, useOneOf } from "../query/fault.ts";
import { type Condition, type Filter, type Operator, splitNames } from "../query/query.ts";
import { joined } from "./conditions.ts";
import { pathIn } from "./paths.ts";

export interface FilterSettings {
  readonly operator: "and" | "or";
  readonly keepCase: boolean;
  readonly smartSearch: boolean;
}

interface Reading extends FilterSettings {
  readonly model: Model;
  readonly parameter: string;
}

const OPERATORS = new Map<string, Operator>([
  ["=", "eq"],
  ["!=", "ne"],
  ["<>", "ne"],
  ["<", "lt"],
  ["<=", "lte"],
  [">", "gt"],
  [">=", "gte"],
  ["like", "contains"],
  ["not like", "not_contains"],
  ["ilike", "contains"],
  ["not ilike", "not_contains"],
  ["between", "between"],
  ["in", "in"],
  ["not in", "not_in"],
  ["is", "eq"],
  ["is not", "ne"],
]);

const SHAPES =
  'Use [column, value], [column, operator, value], or a list of those with ["and"] or ["or"] between.';

/** Reads one condition, or a list of conditions, joining words and further lists. An empty list is no filter. */
export function readMorkidFilter(json: unknown, reading: Reading, depth = 0): Filter | undefined {
  const { model, parameter } = reading;
  if (!Array.isArray(json)) refuse(parameter, `${quoted(json)} is not a filter. ${SHAPES}`);
  if (typeof json[0] === "string") return readCondition(json, reading);
  if (depth >= model.limits.depth) refuse(parameter, `A filter may nest at most ${model.limits.depth} deep.`);

  // AND binds tighter, so the list is alternatives, each of conditions that must all hold.
  const alternatives: Filter[][] = [];
  let word: string | undefined;
  for (const member of json) {
    const joins = joiningWord(member);
    if (joins && (word || alternatives.length === 0))
      refuse(parameter, `["${joins}"] must follow a condition.`);
    if (!joins) {
      if (alternatives.length === 0 || (word ?? reading.operator) === "or") alternatives.push([]);
      const filter = readMorkidFilter(member, reading, depth + 1);
      if (filter) alternatives.at(-1)?.push(filter);
    }
    // A last word joins nothing. Clients that add one after each condition rely on its being passed over.
    word = joins;
  }
  const filters = alternatives.flatMap((all) => joined(all) ?? []);
  return joined(filters, "or");
}

function joiningWord(member: unknown): string | undefined {
  if (!Array.isArray(member) || member.length !== 1 || typeof member[0] !== "string") return undefined;
  return ["and", "or"].find((word) => word === member[0].trim().toLowerCase());
}

function readCondition(parts: unknown[], reading: Reading): Filter | undefined {
  const { model, parameter } = reading;
  const columns = splitNames(String(parts[0]));
  if (parts.length < 2 || parts.length > 3 || columns.length === 0) {
    refuse(parameter, `The list that starts with ${quoted(parts[0])} is not a condition. ${SHAPES}`);
  }
  const test = readTest(parts.length === 2 ? "=" : parts[1], parts.at(-1), reading);
  const filters = columns.map((column) => ({ ...test, field: pathIn(model, column), parameter }));
  return joined(filters, "or");
}

function readTest(spelt: unknown, value: unknown, reading: Reading): Omit<Condition, "field"> {
  const { parameter, keepCase, smartSearch } = reading;
  const name = typeof spelt === "string" ? spelt.trim().toLowerCase().split(/\s+/).join(" ") : "";
  const op =
    OPERATORS.get(name) ??
    refuse(parameter, `${quoted(spelt)} is not an operator. ${useOneOf(OPERATORS.keys())}`);
  const takesList = op === "between" || op === "in" || op === "not_in";
  if (Array.isArray(value) !== takesList) {
    refuse(parameter, `${quoted(name)} takes ${takesList ? "a list of values" : "one value, not a list"}.`);
  }
  const isIs = name.startsWith("is");
  const isNull = value === null || (isIs && typeof value === "string" && value.toLowerCase() === "null");
  if (isNull && (op === "eq" || op === "ne")) return { op: "is_null", value: op === "eq" };
  // Of SQL's negations, only IS NOT keeps the NULLs.
  if (!name.endsWith("like")) return { op, value, skipNulls: !isIs };
  return {
    op,
    value: typeof value === "boolean" ? String(value) : value,
    skipNulls: true,
    asText: true,
    keepCase: keepCase && !name.endsWith("ilike"),
    words: smartSearch,
  };
}
