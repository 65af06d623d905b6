import { checkOptions, OBJECT, wholeFrom } from "../list/check-options.ts";
import { DEFAULT_LIMITS } from "../list/model.ts";
import { figure, refuse } from "../query/fault.ts";
import type { Format } from "../query/format.ts";
import { type HttpRequest, isHttpRequest } from "../query/http-request.ts";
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
  /** Reads a URL's paging with no list behind it. The maximum size is then 100 by default. */
  pager(input: QueryInput | HttpRequest): ZheeengPager;
}

/** The format of zheeeng/pagination: `?page=2&page_size=5`. */
export function zheeeng(options: FormatOptions<Role> = {}): ZheeengFormat {
  const names = namesOf(NAMES, options);
  const { defaultSize = SIZE, maxSize = Math.max(MAX_SIZE_WITHOUT_LIST, defaultSize) } = options;

  function pagingOf(given: Given<Role>): { page: number; size: number } {
    const page = given.number("page", 1) ?? 1;
    const size = Math.min(given.number("size", 0) || defaultSize, maxSize);
    if ((page - 1) * size <= DEFAULT_LIMITS.offset) return { page, size };
    return refuse(
      given.name("page"),
      `A page may start at an offset of at most ${figure(DEFAULT_LIMITS.offset)} rows.`,
    );
  }

  function pagerAt(request: ListRequest, page: number, size: number, isPaged: boolean): ZheeengPager {
    const range: ZheeengPager["range"] = (of = {}) => {
      checkOptions("range", of, { page: wholeFrom(1), index: wholeFrom(0), total: wholeFrom(0) });
      const { index, total = Infinity } = of;
      const wanted = index === undefined ? (of.page ?? page) : Math.floor(index / size) + 1;
      const offset = Math.min((wanted - 1) * size, total);
      const end = Math.min(offset + size, total);
      return { offset, length: end - offset, end };
    };
    return {
      page,
      size,
      isPaged,
      range,
      with(changes) {
        checkOptions("with", changes, { page: wholeFrom(1), size: wholeFrom(0), query: OBJECT });
        const { query = {} } = changes;
        const kept = request.parameters.filter(([name]) => !Object.hasOwn(query, name));
        const added = Object.entries(query).flatMap(([name, values]) =>
          [values ?? []].flat().map((value): [string, string] => [name, String(value)]),
        );
        const given = new Given({ ...request, parameters: [...kept, ...added] }, names);
        const isChanged = (role: Role) => given.aliases(role).some((name) => Object.hasOwn(query, name));
        const asked = pagingOf(given);
        // A size of 0 comes of putting every row of an empty list on one page.
        const paging = {
          ...(changes.page ? { page: changes.page } : {}),
          ...(changes.size ? { size: changes.size } : {}),
        };
        return pagerAt(
          { ...request, parameters: given.changed(paging) },
          paging.page ?? (isChanged("page") ? asked.page : page),
          paging.size ?? (isChanged("size") ? asked.size : size),
          isPaged,
        );
      },
      wrap(rows, total) {
        // Drivers give a count as text or a bigint.
        const count = Number(total ?? rows.length);
        if (!Number.isInteger(count) || count < 0)
          throw new TypeError("wrap takes the rows, then their total as a whole number.");
        const { offset, end } = range();
        const items = total === undefined ? rows.slice(offset, end) : [...rows];
        return reply({ items, page, size, total: count, given: new Given(request, names) });
      },
    };
  }

  return {
    ...defineFormat({ names: NAMES, defaultSize: SIZE, write: (figures) => reply(figures) }, options),
    pager(input) {
      const url = isHttpRequest(input) ? (input.originalUrl ?? input.url ?? "") : input;
      const given = new Given(toListRequest(url, DEFAULT_LIMITS.queryBytes), names);
      const { page, size } = pagingOf(given);
      return pagerAt(given.request, page, size, (given.one("page") ?? given.one("size")) !== undefined);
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
