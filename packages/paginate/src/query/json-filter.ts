import type { Model } from "../list/model.ts";
import { quoted, refuse, useOneOf } from "./fault.ts";
import { isRecord } from "./json.ts";
import { type Filter, OPERATORS, type Operator } from "./query.ts";

export function isOperator(name: string): name is Operator {
  return OPERATORS.some((operator) => operator === name);
}

/** Turns the JSON form into a filter. Its names and values are checked later, with the rest of the query. */
export function readJsonFilter(model: Model, json: unknown, parameter: string, maxDepth: number): Filter[] {
  const all = (filters: Filter[]): Filter =>
    filters.length === 1 && filters[0] ? filters[0] : { and: filters };

  function members(owner: Model, object: unknown, depth: number): Filter[] {
    if (depth > maxDepth) refuse(parameter, `A filter may nest at most ${maxDepth} deep.`);
    if (!isRecord(object)) {
      refuse(parameter, `${quoted(object)} is not a filter. Use an object, such as {"name": "value"}.`);
    }
    return Object.entries(object).flatMap(([name, value]) => member(owner, name, value, depth));
  }

  function member(owner: Model, name: string, value: unknown, depth: number): Filter[] {
    if (value === undefined) refuse(parameter, `${quoted(name)} has no value. Give one, or null.`);
    if (name === "not") return [{ not: all(members(owner, value, depth + 1)) }];
    if (name === "and" || name === "or") {
      if (!Array.isArray(value)) refuse(parameter, `"${name}" takes a list of filters.`);
      const parts = Array.from(value, (part) => members(owner, part, depth + 1));
      return name === "and" ? parts.flat() : [{ or: parts.map(all) }];
    }
    const [first = "", ...rest] = name.split(".");
    const relation = owner.relations.get(first);
    if (!relation) return conditions(name, value);
    if (rest.length === 0 && value === null) return [{ field: name, op: "is_null", value: true }];
    const nested = rest.length > 0 ? { [rest.join(".")]: value } : value;
    const choices = Array.isArray(nested) ? nested : [nested];
    const some = Array.from(choices, (it) => ({
      some: first,
      where: all(members(relation.target, it, depth + 1)),
    }));
    return some.length === 1 ? some : [{ or: some }];
  }

  function conditions(field: string, value: unknown): Filter[] {
    if (!isRecord(value)) return [{ field, op: "eq", value }];
    const entries = Object.entries(value);
    if (entries.length === 0) refuse(parameter, `${quoted(field)} has no operator. ${useOneOf(OPERATORS)}`);
    return entries.map(([op, operand]) => {
      if (isOperator(op)) return { field, op, value: operand };
      return refuse(
        parameter,
        `${quoted(op)} is not an operator for ${quoted(field)}. ${useOneOf(OPERATORS)}`,
      );
    });
  }

  return members(model, json, 0);
}
