import { readSort, type SortTerm } from "../query/query.ts";

export type { SortTerm };

/** A URL, a path with its query, a query string, or parameters as a framework hands them over. */
export type ListUrl =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | undefined>>;

/** What a list URL says. Nothing here is checked against a list; the server does that. */
export interface ListUrlState {
  page: number | undefined;
  pageSize: number | undefined;
  cursor: string | undefined;
  q: string;
  sort: SortTerm[];
  /** Every other parameter that has a value, such as `status` or `pages__gt`. */
  filters: Record<string, string[]>;
}

type Change = string | number | boolean | readonly (string | number)[] | null | undefined;

const NOT_FILTERS = /^(?:page|page_size|cursor|q|sort|sort_by|sort_order|fields|include|count|_|utm_.*)$/;
const KEEPS_PLACE = /^(?:fields|include|count)$/;

/** Reads a list URL. It never throws: a page or size that is not a number is `undefined`. */
export function readListUrl(url: ListUrl): ListUrlState {
  const { parameters } = split(url);
  const number = (name: string): number | undefined => {
    const text = parameters.get(name)?.trim() ?? "";
    return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
  };
  const filters = new Map<string, string[]>();
  for (const [name, value] of parameters) {
    if (value === "" || NOT_FILTERS.test(name)) continue;
    const values = filters.get(name) ?? [];
    filters.set(name, values);
    values.push(value);
  }
  const field = parameters.get("sort_by")?.trim();
  const direction = parameters.get("sort_order")?.trim().toLowerCase() === "asc" ? "asc" : "desc";
  return {
    page: number("page"),
    pageSize: number("page_size"),
    cursor: parameters.get("cursor") || undefined,
    q: parameters.getAll("q").join(" "),
    sort: field ? [{ field, direction }] : readSort(parameters.getAll("sort")),
    filters: Object.fromEntries(filters),
  };
}

/**
 * The URL with parameters set, or removed by null or an empty value. A change of filter, search, sort or
 * size goes back to the first page, and `page` and `cursor` replace each other.
 */
export function changeListUrl(url: ListUrl, changes: Readonly<Record<string, Change>>): string {
  const { path, parameters, hash } = split(url);
  const names = Object.keys(changes);
  const moves = names.includes("page") || names.includes("cursor");
  if (moves || names.some((name) => !KEEPS_PLACE.test(name))) {
    parameters.delete("cursor");
    if (changes.cursor) parameters.delete("page");
    else if (parameters.has("page")) parameters.set("page", "1");
  }
  if (names.includes("sort")) for (const name of ["sort_by", "sort_order"]) parameters.delete(name);
  if (names.includes("sort_by")) parameters.delete("sort");
  for (const [name, change] of Object.entries(changes)) {
    const [first, ...rest] = [change ?? []]
      .flat()
      .map(String)
      .filter((value) => value !== "");
    if (first === undefined) parameters.delete(name);
    else parameters.set(name, first);
    for (const value of rest) parameters.append(name, value);
  }
  const search = parameters.toString();
  return (search === "" ? path || "?" : `${path}?${search}`) + hash;
}

/** The URL sorted by `field`: the other way if it leads the sort now (or `defaultSort`), else `first`. */
export function toggleSort(
  url: ListUrl,
  field: string,
  { defaultSort = "", first = "asc" }: { defaultSort?: string; first?: SortTerm["direction"] } = {},
): string {
  const current = readListUrl(url).sort[0] ?? readSort(defaultSort)[0];
  const descending = current?.field === field ? current.direction === "asc" : first === "desc";
  return changeListUrl(url, { sort: descending ? `-${field}` : field });
}

function split(url: ListUrl): { path: string; parameters: URLSearchParams; hash: string } {
  if (url instanceof URLSearchParams) return { path: "", parameters: new URLSearchParams(url), hash: "" };
  if (typeof url !== "string" && !(url instanceof URL)) {
    const pairs = Object.entries(url).flatMap(([name, value]) =>
      [value ?? []].flat().map((it): [string, string] => [name, it]),
    );
    return { path: "", parameters: new URLSearchParams(pairs), hash: "" };
  }
  const [, path = "", search = "", hash = ""] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(String(url)) ?? [];
  if (search === "" && /^[^/]*=/.test(path)) return { path: "", parameters: new URLSearchParams(path), hash };
  return { path, parameters: new URLSearchParams(search), hash };
}
