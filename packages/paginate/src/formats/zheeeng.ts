import { DEFAULT_LIMITS } from "../list/model.ts";
import { figure, refuse } from "../query/fault.ts";
import type { Format } from "../query/format.ts";
import { type ListRequest, type QueryInput, toListRequest } from "../query/request.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { type FormatOptions, namesOf } from "./format-options.ts";
import { Given } from "./given.ts";

const NAMES = { page: "page", size: "page_size" };
const SIZE = 30;
const MAX_SIZE_WITHOUT_LIST = 100;
type Role = keyof typeof NAMES;

export interface ZheeengReply<Item = Items[number]> {
  pagination: {
    page: number;
    page_size: number;
    total: number;
    first: string;
    last: string;
    prev: string;
    next: string;
    query: Record<string, string[]>;
  };
  result: Item[];
}

/** Where a page lies among all rows. `end` is exclusive. */
export interface PageRange {
  offset: number;
  length: number;
  end: number;
}

/** One request's paging, for rows that you fetch yourself. */
export interface ZheeengPager {
  readonly page: number;
  readonly size: number;
  /** Whether the request named a page or a size. */
  readonly isPaged: boolean;
  /** The range of a page, by default this one, cut to `total` when that is known. */
  range(of?: { page?: number; index?: number; total?: number }): PageRange;
  /** A pager with another page, size or parameters. `null` removes a parameter. */
  with(changes: {
    page?: number;
    size?: number;
    query?: Record<string, string | readonly string[] | null>;
  }): ZheeengPager;
  /** The reply for all the rows, which it cuts to the page; or for this page's rows and the total of all. */
  wrap<Item>(rows: readonly Item[], total?: number): ZheeengReply<Item>;
}

export interface ZheeengFormat extends Format<ZheeengReply> {
  /** Reads a request's paging with no list behind it. The maximum size is then 100 by default. */
  pager(input: QueryInput): ZheeengPager;
}

/** The format of zheeeng/pagination: `?page=2&page_size=5`. */
export function zheeeng(options: FormatOptions<Role> = {}): ZheeengFormat {
  const names = namesOf(NAMES, options);
  const { defaultSize = SIZE, maxSize = Math.max(MAX_SIZE_WITHOUT_LIST, defaultSize) } = options;

  function pagerAt(request: ListRequest, page: number, size: number, isPaged: boolean): ZheeengPager {
    const range: ZheeengPager["range"] = ({ index, total = Infinity, ...of } = {}) => {
      const wanted =
        index === undefined ? (of.page ?? page) : Math.floor(atLeast(0, "index", index) / size) + 1;
      const offset = Math.min((atLeast(1, "page", wanted) - 1) * size, total);
      const end = Math.min(offset + size, total);
      return { offset, length: end - offset, end };
    };
    return {
      page,
      size,
      isPaged,
      range,
      with({ query = {}, ...paging }) {
        const kept = request.parameters.filter(([name]) => !Object.hasOwn(query, name));
        const added = Object.entries(query).flatMap(([name, values]) =>
          [values ?? []].flat().map((value): [string, string] => [name, value]),
        );
        const changed = new Given({ ...request, parameters: [...kept, ...added] }, names).changed(paging);
        // A size of 0 comes of putting every row of an empty list on one page.
        const resized = atLeast(0, "size", paging.size ?? size) || size;
        return pagerAt(
          { ...request, parameters: changed },
          atLeast(1, "page", paging.page ?? page),
          resized,
          isPaged,
        );
      },
      wrap(rows, total) {
        const { offset, end } = range();
        const items = total === undefined ? rows.slice(offset, end) : [...rows];
        return reply({ items, page, size, total: total ?? rows.length, given: new Given(request, names) });
      },
    };
  }

  return {
    ...defineFormat({ names: NAMES, defaultSize: SIZE, write: (figures) => reply(figures) }, options),
    pager(input) {
      const given = new Given(toListRequest(input, DEFAULT_LIMITS.queryBytes), names);
      const [page, size] = [given.number("page", 1), given.number("size", 0)];
      const clamped = Math.min(size || defaultSize, maxSize);
      if (((page ?? 1) - 1) * clamped > DEFAULT_LIMITS.offset) {
        refuse(
          given.name("page"),
          `A page may start at an offset of at most ${figure(DEFAULT_LIMITS.offset)} rows.`,
        );
      }
      return pagerAt(given.request, page ?? 1, clamped, (page ?? size) !== undefined);
    },
  };
}

function reply<Item>(figures: {
  items: Item[];
  page: number;
  size: number;
  total: number;
  given: Given<Role>;
}): ZheeengReply<Item> {
  const { items, page, size, total, given } = figures;
  const last = Math.max(Math.ceil(total / size), 1);
  const to = (wanted: number): string => given.link({ page: Math.max(1, Math.min(wanted, last)), size });
  const query = new Map<string, string[]>();
  for (const [name, value] of given.request.parameters) {
    if (!query.get(name)?.push(value)) query.set(name, [value]);
  }
  const links = { first: to(1), last: to(last), prev: to(page - 1), next: to(page + 1) };
  return {
    pagination: { page, page_size: size, total, ...links, query: Object.fromEntries(query) },
    result: items,
  };
}

function atLeast(least: number, name: string, value: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number from ${least}.`);
}
