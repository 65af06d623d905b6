import type { Format } from "../query/format.ts";
import type { ListRequest } from "../query/request.ts";
import { bySuffix, filtersOf, joined } from "./conditions.ts";
import { defineFormat, type Items } from "./define-format.ts";
import type { FormatOptions } from "./format-options.ts";
import { defaultOrder } from "./paths.ts";

const NAMES = { page: "page", size: "limit", sort: "order_by", order: "order", operator: "searchOperator" };
const OPERATORS = {
  equals: "eq",
  notequals: "ne",
  greaterthan: "gt",
  lessthan: "lt",
  gthanorequals: "gte",
  lthanorequals: "lte",
  startswith: "starts_with",
  endswith: "ends_with",
  contains: "contains",
  after: "gt",
  before: "lt",
  year: "year",
  month: "month",
  day: "day",
} as const;

export interface YohgoReply {
  _links: { next: string; previous: string; self: string };
  count: number;
  results: Items;
}

/** The format of yohgo/pagination: `?name__contains=dav&age__greaterthan=20&searchOperator=OR&page=1`. */
export function yohgo(options?: FormatOptions<keyof typeof NAMES>): Format<YohgoReply> {
  return defineFormat(
    {
      names: NAMES,
      defaultSize: 30,
      minSize: 1,
      read(given, model) {
        const conditions = bySuffix(given.others(), OPERATORS).filter(({ op }) => op);
        const order = given.direction("order");
        return {
          filter: joined(filtersOf(model, conditions), given.either("operator", "and", "or")),
          ...(order && given.all("sort").length === 0 ? defaultOrder(model, order) : {}),
          count: "none",
        };
      },
      write: ({ items, page, hasNext, hasPrev, given }) => ({
        _links: {
          next: hasNext ? given.link({ page: page + 1 }) : "",
          previous: hasPrev ? given.link({ page: page - 1 }) : "",
          self: selfOf(given.request),
        },
        count: items.length,
        results: items,
      }),
    },
    options,
  );
}

// Never empty, which would mean that the link is missing.
function selfOf({ path, search, parameters, body }: ListRequest): string {
  const query = body ? String(new URLSearchParams(parameters)) : search;
  return query === "" ? path || "?" : `${path}?${query}`;
}
