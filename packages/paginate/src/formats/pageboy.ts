import { readFlag } from "../plan/condition.ts";
import type { OrderTerm } from "../plan/order.ts";
import type { Format } from "../query/format.ts";
import { readSort } from "../query/query.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { checkFormatOptions, type FormatOptions } from "./format-options.ts";
import { orderOf, readReadable, writeReadable } from "./readable-cursor.ts";

const NAMES = { before: "before", after: "after", size: "limit", reverse: "reverse" };

export interface PageboyOptions extends FormatOptions<keyof typeof NAMES> {
  /** The order, in sortable fields, such as `age,-id`. Default: the list's. */
  readonly sort?: string | readonly string[];
}

export interface PageboyReply {
  items: Items;
  next?: string;
}

export interface PageboyPagerReply {
  items: Items;
  page: number;
  per_page: number;
  total_count: number;
  total_page: number;
}

/** The cursor format of soranoba/pageboy: `?after=1585706584.25_20&limit=10`. */
export function pageboy(options: PageboyOptions = {}): Format<PageboyReply> {
  checkFormatOptions("pageboy", options, {
    sort: ['text such as "age,-id"', (it) => [it].flat().every((term) => typeof term === "string")],
  });
  const { sort = [], ...shared } = options;
  const terms = readSort(sort);
  return defineFormat(
    {
      names: NAMES,
      defaultSize: 10,
      minSize: 1,
      read(given, model) {
        const order = orderOf(model, terms);
        const reverse = readFlag(given.one("reverse") ?? false, given.name("reverse"));
        const [onward, back] = rolesOf(order, reverse);
        const names = { after: given.name(onward), before: given.name(back) };
        const after = readReadable(order, given.exact(onward), names.after);
        const before = readReadable(order, given.exact(back), names.before);
        return { sort: terms, reverse, after, before, names };
      },
      write({ items, hasNext, native: { edges }, given, query, model }): PageboyReply {
        if (!hasNext || !edges) return { items };
        const order = orderOf(model, terms);
        const [onward] = rolesOf(order, query.reverse ?? false);
        return { items, next: given.link({ [onward]: writeReadable(order, edges.last) }) };
      },
    },
    shared,
  );
}

/** The parameter that pages on, then the other. `after` means larger, so a falling list goes on with `before`. */
function rolesOf(order: OrderTerm[], reverse: boolean): ["before", "after"] | ["after", "before"] {
  return order[0]?.descending === reverse ? ["after", "before"] : ["before", "after"];
}

/** The page format of soranoba/pageboy: `?page=1&per_page=10`. */
export function pageboyPager(options?: FormatOptions<"page" | "size">): Format<PageboyPagerReply> {
  return defineFormat(
    {
      names: { page: "page", size: "per_page" },
      defaultSize: 10,
      minSize: 1,
      write: ({ items, page, size, total, pages }) => ({
        items,
        page,
        per_page: size,
        total_count: total,
        total_page: pages,
      }),
    },
    options,
  );
}
