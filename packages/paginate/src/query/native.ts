import type { Model } from "../list/model.ts";
import { type Faults, quoted, refuse, useOneOf } from "./fault.ts";
import { isRecord, readJson } from "./json.ts";
import { isOperator, readJsonFilter } from "./json-filter.ts";
import { COUNTS, type Filter, OPERATORS, type Operator, type Query, readSort, splitNames } from "./query.ts";
import type { ListRequest } from "./request.ts";

/** The native query's own parameters. A field of the same name is filtered as `name__eq`. */
export const RESERVED: ReadonlySet<string> = new Set(
  "page cursor page_size sort sort_by sort_order filter q fields include count".split(" "),
);

/** Reads the native query. Faults of spelling go to `faults`, to be reported with those of meaning. */
export function readNative(request: ListRequest, model: Model, faults: Faults): Query {
  const given = new Map<string, string[]>();
  for (const [name, value] of request.parameters) {
    const values = given.get(name) ?? [];
    if (values.length === 0) given.set(name, values);
    values.push(value);
  }
  const query: Query = {};
  const filters: Filter[] = [];
  for (const [name, values] of given) {
    faults.attempt(() => {
      if (name === "filter") filters.push(...values.flatMap((value) => jsonFilters(model, value)));
      else if (RESERVED.has(name)) readReserved(query, name, values);
      else if (!isIgnored(model, name)) filters.push(...fieldFilters(request, model, name, values));
    }, undefined);
  }
  if (given.has("sort_by") || given.has("sort_order")) {
    faults.attempt(() => readSortBy(query, model, given), undefined);
  }
  if (filters.length > 0) query.filter = { and: filters };
  return query;
}

function readReserved(query: Query, name: string, values: string[]): void {
  if (name === "sort") query.sort = readSort(values);
  else if (name === "fields") query.fields = splitNames(values);
  else if (name === "include") query.include = splitNames(values);
  else if (name === "q") query.search = values.join(" ");
  else {
    const value = single(name, values);
    if (value === undefined) return;
    if (name === "cursor") query.cursor = value;
    else if (name === "page") query.page = wholeNumber(name, value);
    else if (name === "page_size") query.size = wholeNumber(name, value);
    else if (name === "count") {
      query.count =
        COUNTS.find((count) => count === value.toLowerCase()) ??
        refuse(name, `${quoted(value)} is not a kind of count. ${useOneOf(COUNTS)}`);
    }
  }
}

function readSortBy(query: Query, model: Model, given: Map<string, string[]>): void {
  const by = single("sort_by", given.get("sort_by") ?? []);
  const order = single("sort_order", given.get("sort_order") ?? []);
  if (by === undefined && order === undefined) return;
  if (query.sort?.length) {
    refuse(by === undefined ? "sort_order" : "sort_by", "Use either sort, or sort_by with sort_order.");
  }
  const direction = order?.toLowerCase() ?? "desc";
  if (direction !== "asc" && direction !== "desc") {
    refuse("sort_order", `${quoted(order)} is not a direction. Use asc or desc.`);
  }
  const field = by ?? model.defaultSort[0]?.field ?? model.key.name;
  query.sort = [{ field, direction }];
  query.names = { sort: by === undefined ? "sort_order" : "sort_by" };
}

function single(name: string, values: string[]): string | undefined {
  let found: string | undefined;
  for (const value of values) {
    const text = value.trim();
    if (text === "") continue;
    if (found !== undefined && found !== text) refuse(name, "This is given more than once. Give it once.");
    found = text;
  }
  return found;
}

/** A client's whole number. One beyond what a double counts exactly becomes the largest that it does. */
export function wholeNumber(parameter: string, text: string): number {
  if (!/^[+-]?\d+$/.test(text)) refuse(parameter, `${quoted(text)} is not a whole number. Use digits.`);
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number(text), Number.MAX_SAFE_INTEGER));
}

function jsonFilters(model: Model, text: string): Filter[] {
  if (text.trim() === "") return [];
  return readJsonFilter(model, readJson(text, "filter"), "filter", model.limits.depth);
}

export function isIgnored(model: Model, name: string): boolean {
  // A field wins over a pattern: a list may well have a column named utm_source.
  if (model.fields.get(name.split("__", 1)[0] ?? "")?.filter) return model.ignore.includes(name);
  return model.ignore.some((it) => (it.endsWith("*") ? name.startsWith(it.slice(0, -1)) : it === name));
}

function fieldFilters(request: ListRequest, model: Model, parameter: string, all: string[]): Filter[] {
  const member = request.body && Object.hasOwn(request.body, parameter) ? request.body[parameter] : "";
  const members = Array.isArray(member) ? member : [member];
  if (members.length === 0 || members.some((it) => it === null || isRecord(it) || Array.isArray(it))) {
    refuse(parameter, "Give a value or a list of values. For null, an empty list or an object, use filter.");
  }
  const values = all.filter((value) => value !== "");
  if (model.parameters.has(parameter)) return values.map((value) => ({ own: parameter, value, parameter }));
  const [field, op] = splitOperator(model, parameter);
  if (values.length === 0) return [];
  if (op === "in" || op === "not_in" || op === "between") {
    return [{ field, op, value: values.flatMap(splitValues), parameter }];
  }
  if (values.length === 1 || /^(?:[gl]te?|is_null|is_empty)$/.test(op)) {
    return values.map((value) => ({ field, op, value, parameter }));
  }
  return [{ field, op, value: values, parameter }];
}

function splitOperator(model: Model, parameter: string): [string, Operator] {
  if (isOffered(model, parameter)) return [parameter, "eq"];
  const mark = parameter.lastIndexOf("__");
  const [field, op] = [parameter.slice(0, Math.max(mark, 0)), parameter.slice(mark + 2)];
  if (isOffered(model, field)) {
    return isOperator(op)
      ? [field, op]
      : refuse(parameter, `${quoted(op)} is not an operator. ${useOneOf(OPERATORS)}`);
  }
  const { owner, prefix } = lastOwner(model, parameter);
  const fields = [...owner.fields.values()].filter((it) => it.filter).map((it) => prefix + it.name);
  const names = prefix === "" ? [...fields, ...model.parameters.keys(), ...RESERVED] : fields;
  return refuse(parameter, `This is not a parameter or a filterable field of this list. ${useOneOf(names)}`);
}

function isOffered(model: Model, path: string): boolean {
  const { owner, prefix } = lastOwner(model, path);
  const name = path.slice(prefix.length);
  return owner.fields.get(name)?.filter === true || owner.relations.get(name)?.hidden === false;
}

/** Follows a path's relations as far as they exist. */
function lastOwner(model: Model, path: string): { owner: Model; prefix: string } {
  let owner = model;
  let prefix = "";
  for (const step of path.split(".", model.limits.path + 2).slice(0, -1)) {
    const relation = owner.relations.get(step);
    if (!relation || relation.hidden) break;
    owner = relation.target;
    prefix += `${step}.`;
  }
  return { owner, prefix };
}

/** Splits at commas; `\,` is a comma inside a value. */
function splitValues(text: string): string[] {
  const values = text.split(/(?<!\\),/).map((value) => value.trim().replaceAll("\\,", ","));
  return values.filter((value) => value !== "");
}
