/** The operators of the native query. `is_empty` is for arrays. */
export const OPERATORS = [
  "eq",
  "ne",
  "gt",
  "gte",
  "lt",
  "lte",
  "in",
  "not_in",
  "between",
  "contains",
  "not_contains",
  "starts_with",
  "ends_with",
  "is_null",
  "is_empty",
  "year",
  "month",
  "day",
] as const;

export type Operator = (typeof OPERATORS)[number];

/** One test of one field. Its value is still as the client gave it; the field's type will read it. */
export interface Condition {
  /** A field's name or path. With `is_null`, a relation's too. */
  field: string;
  op: Operator;
  value: unknown;
  /** Makes `ne`, `not_in` and `not_contains` leave out NULLs, as SQL does. */
  skipNulls?: boolean;
  /** Makes a text operator mind case. */
  keepCase?: boolean;
  /** Lets a text operator read a field of any type as text. */
  asText?: boolean;
  /** Makes `contains` and `not_contains` look for the value's words in order, with anything between. */
  words?: boolean;
}

/** A tree of conditions. `parameter` is the name that a fault at or below a node is reported under. */
export type Filter = { parameter?: string } & (
  | Condition
  | { and: Filter[] }
  | { or: Filter[] }
  | { not: Filter }
  /** Some row of the relation matches. A missing to-one row counts as a row of NULLs. */
  | { some: string; where: Filter }
  /** One of the list's own `parameters`. */
  | { own: string; value: string }
);

export interface SortTerm<Name extends string = string> {
  field: Name;
  direction: "asc" | "desc";
}

export const COUNTS = ["exact", "capped", "estimate", "none"] as const;
export type Count = (typeof COUNTS)[number];

/** The parts of a query that a fault can be about. */
export type QueryPart = Exclude<keyof Query, "names" | "url" | "backward" | "reverse">;

/** What a client asks of a list, as plain data. It is checked against the list whenever it is used. */
export interface Query<SortName extends string = string> {
  filter?: Filter | undefined;
  search?: string | undefined;
  sort?: SortTerm<SortName>[] | undefined;
  /** Turns the whole order round: the lead, the key and the place of NULLs too. */
  reverse?: boolean | undefined;
  fields?: string[] | undefined;
  include?: string[] | undefined;
  count?: Count | undefined;
  /** Clamped to the list's sizes. `"all"` needs the list's consent, and is its maximum otherwise. */
  size?: number | "all" | undefined;
  /** From 1. Selects offset mode. */
  page?: number | undefined;
  /** Rows to skip, in place of `page`. Selects offset mode. */
  offset?: number | undefined;
  cursor?: string | undefined;
  /** Overrides the way that the cursor points. With no cursor, `true` gives the last page. */
  backward?: boolean | undefined;
  /** Only rows that sort after these values: those of the first sort columns, or of all and the key. */
  after?: unknown[] | undefined;
  /** Only rows that sort before these values. */
  before?: unknown[] | undefined;
  /** What the client calls each part, for faults. Default: the native names. */
  names?: { [Part in QueryPart]?: string } | undefined;
  /** The request that links are made from. */
  url?: { path: string; parameters: [string, string][] } | undefined;
}

/** The names in `"a, b"` or `["a", "b,c"]`. */
export function splitNames(names: string | readonly string[]): string[] {
  const found: string[] = [];
  for (const name of (typeof names === "string" ? names : names.join(",")).split(",")) {
    if (name.trim() !== "") found.push(name.trim());
  }
  return found;
}

/** The terms of `"-created_at,name"`. A leading `+`, or the space that it arrives as, means ascending. */
export function readSort(sort: string | readonly string[]): SortTerm[] {
  return splitNames(sort).map((term) => ({
    field: term[0] === "-" || term[0] === "+" ? term.slice(1) : term,
    direction: term[0] === "-" ? "desc" : "asc",
  }));
}
