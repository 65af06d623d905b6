import { checkOptions, FLAG, TEXT } from "../list/check-options.ts";
import type { Model } from "../list/model.ts";
import type { Format } from "../query/format.ts";
import { isRecord } from "../query/json.ts";
import type { Query } from "../query/query.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { checkFormatOptions, type FormatOptions } from "./format-options.ts";
import { orderOf, readReadable, writeReadable } from "./readable-cursor.ts";

const SIZE = 20;

export type UluleOptions = FormatOptions<"size" | "offset">;

export interface UluleCursorOptions extends FormatOptions<"size" | "since"> {
  /** Pages by `since`. `field` is the key by default; `reverse` goes from its largest value down. */
  readonly cursor: { readonly field?: string; readonly reverse?: boolean };
}

export interface UluleCursorReply {
  items: Items;
  limit: number;
  next: string | null;
}

export interface UluleReply extends UluleCursorReply {
  offset: number;
  total_count: number;
  previous: string | null;
}

/** The format of ulule/paging: `?limit=20&offset=20`, or with the option `cursor`, `?limit=20&since=42`. */
export function ulule(options: UluleCursorOptions): Format<UluleCursorReply>;
export function ulule(options?: UluleOptions): Format<UluleReply>;
export function ulule(options: UluleOptions | UluleCursorOptions = {}): Format<UluleCursorReply> {
  checkFormatOptions("ulule", options, { cursor: ['an object, such as { field: "id" }', isRecord] });
  const maxSize = options.maxSize ?? Math.max(SIZE, options.defaultSize ?? 0);
  const { cursor, ...shared } = { cursor: undefined, ...options, maxSize };
  return cursor ? bySince({ ...shared, cursor }) : byOffset(shared);
}

function byOffset(options: UluleOptions): Format<UluleReply> {
  return defineFormat(
    {
      names: { size: "limit", offset: "offset" },
      defaultSize: SIZE,
      write: ({ items, size, offset, total, hasNext, hasPrev, given }) => ({
        items,
        limit: size,
        offset,
        total_count: total,
        next: hasNext ? link(given.changed({ size, offset: offset + size })) : null,
        previous: hasPrev ? link(given.changed({ size, offset: Math.max(offset - size, 0) })) : null,
      }),
    },
    options,
  );
}

function bySince({ cursor, ...shared }: UluleCursorOptions): Format<UluleCursorReply> {
  checkOptions("ulule's cursor", cursor, { field: TEXT, reverse: FLAG });
  return defineFormat(
    {
      names: { size: "limit", since: "since" },
      defaultSize: SIZE,
      read(given, model) {
        const query = sortedBy(model, cursor.field ?? model.key.name, cursor.reverse ?? false);
        const name = given.name("since");
        const after = readReadable(orderOf(model, query.sort), given.exact("since"), name);
        return { ...query, after, names: { after: name } };
      },
      write({ items, size, native: { edges }, given, query, model }) {
        if (!edges?.following) return { items, limit: size, next: null };
        // The field alone would skip rows that tie across the page's end, so there the key follows it.
        const values = edges.following[0] === edges.last[0] ? edges.last : edges.last.slice(0, 1);
        const since = writeReadable(orderOf(model, query.sort), values);
        return { items, limit: size, next: link(given.changed({ size, since })) };
      },
    },
    shared,
  );
}

function sortedBy(model: Model, field: string, descending: boolean): Query {
  const isOffered = model.fields.get(field)?.sort;
  const sort: Query["sort"] = isOffered ? [{ field, direction: descending ? "desc" : "asc" }] : [];
  const [first] = orderOf(model, sort);
  if (first?.path === field) return { sort, reverse: first.descending !== descending };
  throw new TypeError(
    `List "${model.table}": to be the cursor, "${field}" needs sort: true, and no leadSort.`,
  );
}

function link(parameters: [string, string][]): string {
  return `?${new URLSearchParams(parameters)}`;
}
