import { TEXT } from "../list/check-options.ts";
import type { Model } from "../list/model.ts";
import type { Format } from "../query/format.ts";
import { type SortTerm, splitNames } from "../query/query.ts";
import { bySuffix, filtersOf, joined } from "./conditions.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { checkFormatOptions, type FormatOptions } from "./format-options.ts";
import { sortOf, walk } from "./paths.ts";

const NAMES = {
  page: "page",
  size: "per_page",
  search: "search",
  include: "includes",
  sort: "sort",
  order: "order",
};

export interface GoPaginationOptions extends FormatOptions<keyof typeof NAMES> {
  /** The reply's `message`. Default `OK`. */
  readonly message?: string;
}

export interface GoPaginationReply {
  code: 200;
  status: "success";
  message: string;
  data: Items;
  pagination: { page: number; per_page: number; max_page: number; total: number };
}

/** The format of Caknoooo/go-pagination: `?page=1&per_page=10&role=admin&sort=name,desc&includes=Posts`. */
export function goPagination(options: GoPaginationOptions = {}): Format<GoPaginationReply> {
  checkFormatOptions("goPagination", options, { message: TEXT });
  const { message = "OK", ...shared } = options;
  return defineFormat(
    {
      names: NAMES,
      defaultSize: 10,
      read: (given, model) => ({
        filter: joined(filtersOf(model, bySuffix(given.others(), {}))),
        sort: given.all("sort").flatMap((text) => readSort(model, text, given.direction("order"))),
        include: [...model.defaultInclude, ...allowedIncludes(model, given.all("include"))],
      }),
      write: ({ items, page, size, pages, total }): GoPaginationReply => ({
        code: 200,
        status: "success",
        message,
        data: items,
        pagination: { page, per_page: size, max_page: Math.max(pages, 1), total },
      }),
    },
    shared,
  );
}

/** Columns, each of which may be followed by its direction. */
function readSort(model: Model, text: string, order: SortTerm["direction"] | undefined): SortTerm[] {
  const terms: SortTerm[] = [];
  for (const word of splitNames(text)) {
    const [last, direction] = [terms.at(-1), word.toLowerCase()];
    if (last && (direction === "asc" || direction === "desc")) last.direction = direction;
    else terms.push(...sortOf(model, [word], order));
  }
  return terms;
}

function allowedIncludes(model: Model, asked: string[]): string[] {
  const paths = splitNames(asked).map((path) => walk(model, path));
  return paths.filter(({ rest }) => rest.length === 0).map(({ relations }) => relations.join("."));
}
