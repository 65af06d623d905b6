import type { Format } from "../query/format.ts";
import type { Operator } from "../query/query.ts";
import { filtersOf, joined, type Spelt } from "./conditions.ts";
import { defineFormat, type Items } from "./define-format.ts";
import type { FormatOptions } from "./format-options.ts";

const NAMES = { page: "page", size: "page_size", sort: "sort" };
const OPERATORS: Record<string, Operator> = { ">=": "gte", "<=": "lte", "<>": "ne", ">": "gt", "<": "lt" };

export interface OttotechReply {
  items: Items;
  page_number: number;
  next_page_number: number;
  has_next_page: boolean;
  has_previous_page: boolean;
  page_count: number;
  total_size: number;
}

/** The format of ottotech/paginate: `?age>=20&name<>julia&sort=+name,-age&page=1&page_size=30`. */
export function ottotech(options?: FormatOptions<keyof typeof NAMES>): Format<OttotechReply> {
  return defineFormat(
    {
      names: NAMES,
      defaultSize: 30,
      read: (given, model) => ({ filter: joined(filtersOf(model, given.others().map(readCondition))) }),
      write: ({ items, page, total, hasNext, hasPrev }) => ({
        items,
        page_number: page,
        next_page_number: hasNext ? page + 1 : 0,
        has_next_page: hasNext,
        has_previous_page: hasPrev,
        page_count: items.length,
        total_size: total,
      }),
    },
    options,
  );
}

// A URL parser has cut `age>=20` at its equals sign, and left `age>20` whole. Joined again, they read alike.
function readCondition([name, rest]: [string, string]): Spelt {
  const text = rest === "" ? name : `${name}=${rest}`;
  const [, path = "", sign = "", value = ""] = /^([^<>=]*)(>=|<=|<>|[<>=])?(.*)$/s.exec(text) ?? [];
  return { parameter: path.trim() || name, path: path.trim(), op: OPERATORS[sign], value };
}
