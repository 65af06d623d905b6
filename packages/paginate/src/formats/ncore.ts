import { DEFAULT_LIMITS } from "../list/model.ts";
import { refuse } from "../query/fault.ts";
import type { Format } from "../query/format.ts";
import { type HttpRequest, readRequest } from "../query/http-request.ts";
import type { QueryInput } from "../query/request.ts";
import { isStorable } from "../values/read-value.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { type FormatOptions, namesOf } from "./format-options.ts";
import { Given } from "./given.ts";

const NAMES = { cursor: "cursor", size: "limit", direction: "direction" };
const SIZE = 256;
const MAX_SIZE_WITHOUT_LIST = 1024;

export interface NcoreReply<Item = Items[number]> {
  items: Item[];
  total: number;
  cursor?: string;
  next_cursor?: string;
  prev_cursor?: string;
  has_next: boolean;
  has_prev: boolean;
}

/** Rows that you fetch yourself. */
export interface NcoreRows<Item> {
  /** At most `limit` items beyond the one whose value is `cursor`, the nearest first, and the total of all. */
  fetch(request: {
    cursor: string | undefined;
    limit: number;
    direction: "forward" | "backward";
  }): Promise<{ items: readonly Item[]; total: number }> | { items: readonly Item[]; total: number };
  /** The value that marks an item's place. It comes back from the client, so `fetch` must treat it as input. */
  cursorOf(item: Item): string | number | bigint;
}

export interface NcoreFormat extends Format<NcoreReply> {
  /** Answers a request with no list behind it. The maximum size is then 1,024 by default. */
  paginate<Item>(request: QueryInput | HttpRequest, rows: NcoreRows<Item>): Promise<NcoreReply<Item>>;
}

/** The format of ncobase/ncore: `?cursor=…&limit=20&direction=backward`. */
export function ncore(options: FormatOptions<keyof typeof NAMES> = {}): NcoreFormat {
  const names = namesOf(NAMES, options);
  const { defaultSize = SIZE, maxSize = Math.max(MAX_SIZE_WITHOUT_LIST, defaultSize) } = options;
  const format = defineFormat(
    {
      names: NAMES,
      defaultSize: SIZE,
      read(given) {
        const direction = given.either("direction", "forward", "backward");
        return {
          cursor: given.one("cursor"),
          backward: direction && direction === "backward",
          count: "exact",
        };
      },
      write: ({ items, total, native: { meta }, query }) =>
        reply(items, total, query.cursor, meta.next_cursor, meta.prev_cursor),
    },
    options,
  );
  return {
    ...format,
    async paginate(input, rows) {
      const given = new Given(await readRequest(input, DEFAULT_LIMITS.queryBytes), names);
      const size = Math.min(given.number("size", 0) || defaultSize, maxSize);
      const direction = given.either("direction", "forward", "backward") ?? "forward";
      const cursor = given.one("cursor");
      const value = cursor === undefined ? undefined : decode(cursor, given.name("cursor"));
      const fetched = await rows.fetch({ cursor: value, limit: size + 1, direction });
      // Drivers give a count as text or a bigint.
      const total = Number(fetched?.total ?? Number.NaN);
      if (!Array.isArray(fetched?.items) || !Number.isInteger(total))
        throw new TypeError("fetch must give { items, total }.");
      const items = fetched.items.slice(0, size);
      const [near, far] = [items[0], items.at(-1)].map((item) =>
        item === undefined ? undefined : Buffer.from(String(rows.cursorOf(item))).toString("base64url"),
      );
      const [onward, back] = [fetched.items.length > size ? far : undefined, cursor && near];
      return direction === "forward"
        ? reply(items, total, cursor, onward, back)
        : reply(items.reverse(), total, cursor, back, onward);
    },
  };
}

type Cursor = string | null | undefined;

function reply<Item>(
  items: Item[],
  total: number,
  cursor: Cursor,
  next: Cursor,
  prev: Cursor,
): NcoreReply<Item> {
  return {
    items,
    total,
    ...(cursor ? { cursor } : {}),
    ...(next ? { next_cursor: next } : {}),
    ...(prev ? { prev_cursor: prev } : {}),
    has_next: Boolean(next),
    has_prev: Boolean(prev),
  };
}

function decode(cursor: string, parameter: string): string {
  const value = Buffer.from(cursor, "base64url").toString();
  // Node decodes whatever it is given, so only the way back shows that this was a cursor.
  if (Buffer.from(value).toString("base64url") === cursor.replace(/={1,2}$/, "") && isStorable(value))
    return value;
  return refuse(parameter, "This is not a cursor. Pass it on unchanged, or leave it out to start again.");
}
