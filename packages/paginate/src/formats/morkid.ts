import { FLAG, wholeFrom } from "../list/check-options.ts";
import type { Format } from "../query/format.ts";
import { readJson } from "../query/json.ts";
import { joined } from "./conditions.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { checkFormatOptions, type FormatOptions } from "./format-options.ts";
import type { Given } from "./given.ts";
import { type FilterSettings, readMorkidFilter } from "./morkid-filters.ts";

const NAMES = {
  page: "page",
  size: "size",
  sort: "sort",
  order: "order",
  fields: "fields",
  filters: "filters",
};
const SIZE = 10;

export interface MorkidOptions extends FormatOptions<keyof typeof NAMES> {
  /** The number of the first page. Default 0. */
  readonly pageStart?: number;
  /** Joins neighbouring conditions that have no word between them. Default `or`. */
  readonly operator?: "and" | "or" | "AND" | "OR";
  /** Makes `like` mind case. `ilike` never does. */
  readonly keepCase?: boolean;
  /** Makes `like` look for the words in their order, with anything between them. */
  readonly smartSearch?: boolean;
  /** Answers bad input with an empty page that has `error` and `error_message`, rather than throwing. */
  readonly errorEnabled?: boolean;
}

export interface MorkidReply {
  items: Items;
  page: number;
  size: number;
  max_page: number;
  total_pages: number;
  total: number;
  visible: number;
  first: boolean;
  last: boolean;
  error?: true;
  error_message?: string;
}

/** The format of morkid/paginate and paginate_gorm: `?page=0&size=10&sort=-name&filters=["age",">",20]`. */
export function morkid(options: MorkidOptions = {}): Format<MorkidReply> {
  checkFormatOptions("morkid", options, {
    pageStart: wholeFrom(0),
    operator: ['"and" or "or"', (it) => /^(?:and|or)$/i.test(String(it))],
    keepCase: FLAG,
    smartSearch: FLAG,
    errorEnabled: FLAG,
  });
  const {
    pageStart = 0,
    operator = "or",
    keepCase = false,
    smartSearch = false,
    errorEnabled,
    ...shared
  } = options;
  const settings: FilterSettings = { operator: /and/i.test(operator) ? "and" : "or", keepCase, smartSearch };

  function reply(items: Items, page: number, size: number, total: number, pages: number): MorkidReply {
    const max_page = pageStart + Math.max(pages - 1, 0);
    const [first, last] = [page === pageStart, page >= max_page];
    return { items, page, size, max_page, total_pages: pages, total, visible: items.length, first, last };
  }

  const format = defineFormat(
    {
      names: NAMES,
      firstPage: pageStart,
      defaultSize: SIZE,
      minSize: -Infinity,
      read(given, model) {
        const reading = { ...settings, model, parameter: given.name("filters") };
        const filters = filtersIn(given).flatMap((json) => readMorkidFilter(json, reading) ?? []);
        return { filter: joined(filters), names: { filter: reading.parameter } };
      },
      write({ items, page, size, total, pages, given, query, model }) {
        const isUnlimited = query.size === "all" && model.pageSize.unlimited;
        return reply(items, page, isUnlimited ? (given.number("size") ?? size) : size, total, pages);
      },
    },
    shared,
  );
  if (!errorEnabled) return format;
  const empty = (): MorkidReply => reply([], pageStart, shared.defaultSize ?? SIZE, 0, 0);
  return { ...format, fault: (error) => ({ ...empty(), error: true, error_message: error.message }) };
}

// Among the parameters a body's `["name", "john"]` looks like two values, so it is taken from the body itself.
function filtersIn(given: Given<keyof typeof NAMES>): unknown[] {
  const name = given.name("filters");
  const { search, body } = given.request;
  const member = body && Object.hasOwn(body, name) ? body[name] : undefined;
  return [...new URLSearchParams(search).getAll(name), member]
    .map((it) => (typeof it !== "string" ? it : it.trim() === "" ? null : readJson(it, name)))
    .filter((json) => json !== undefined && json !== null && json !== "");
}
