import type { Model, Relation } from "../list/model.ts";
import type { Query, SortTerm } from "../query/query.ts";

/** One spelling for `page_num`, `pageNum` and `PageNum`. */
export function folded(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/** Go names a relation as its struct does (`BookTags`) or as its table does, so both lead to it. */
function relationIn(owner: Model, name: string): Relation | undefined {
  const offered = [...owner.relations.values()].filter((it) => !it.hidden);
  const exact = offered.find((it) => it.name === name);
  if (exact || owner.fields.has(name)) return exact;
  const wanted = folded(name);
  const alike = offered.filter((it) => folded(it.name) === wanted);
  const byTable = offered.filter((it) => folded(it.target.table.replace(/^.*\./, "")) === wanted);
  const [only, other] = alike.length > 0 ? alike : byTable;
  return other ? undefined : only;
}

/** Follows a client's path as far as it names relations. `rest` is what is left, to be found in `owner`. */
export function walk(model: Model, path: string): { owner: Model; relations: string[]; rest: string[] } {
  const steps = path.split(".");
  const relations: string[] = [];
  let owner = model;
  for (const step of steps) {
    const relation = relationIn(owner, step);
    if (!relation) break;
    relations.push(relation.name);
    owner = relation.target;
  }
  return { owner, relations, rest: steps.slice(relations.length) };
}

/** A client's path in the list's own names. What is not known stays as it came, for the list to refuse. */
export function pathIn(model: Model, path: string): string {
  const { relations, rest } = walk(model, path);
  return [...relations, ...rest].join(".");
}

/** The terms of columns such as `-name`. One with no sign goes in `direction`. */
export function sortOf(
  model: Model,
  columns: string[],
  direction: SortTerm["direction"] = "asc",
): SortTerm[] {
  return columns.map((column) => ({
    field: pathIn(model, column.replace(/^[+-]/, "")),
    direction: column[0] === "-" ? "desc" : column[0] === "+" ? "asc" : direction,
  }));
}

/** The order for a direction that names no column: that of the list's default sort, taken that way. */
export function defaultOrder(model: Model, direction: SortTerm["direction"]): Query {
  const [first = { field: model.key.name, direction: "asc" }] = model.defaultSort;
  if (first.direction === direction) return { sort: [] };
  // Turning the whole order round needs no sortable field, but would move the list's lead as well.
  return model.leadSort.length === 0 ? { reverse: true } : { sort: [{ field: first.field, direction }] };
}
