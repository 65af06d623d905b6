import { isRecord } from "./json.ts";
import type { Query } from "./query.ts";

const MEMBERS: ReadonlySet<string> = new Set<keyof Query>([
  "filter",
  "search",
  "sort",
  "reverse",
  "fields",
  "include",
  "count",
  "size",
  "page",
  "offset",
  "cursor",
  "backward",
  "after",
  "before",
  "names",
  "url",
]);

/** Catches a URL or raw parameters passed where a query belongs, which would otherwise list every row. */
export function checkQueryShape(query: unknown): void {
  const stray = isRecord(query) ? Object.keys(query).find((name) => !MEMBERS.has(name)) : "";
  if (stray === undefined) return;
  const fault = stray === "" ? "This is not a query." : `"${stray}" is not a member of a query.`;
  throw new TypeError(`${fault} Pass what the list's parse() returns, or call respond().`);
}
