import { TEXT } from "../list/check-options.ts";
import type { Format } from "../query/format.ts";
import { wholeNumber } from "../query/native.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { checkFormatOptions, type FormatOptions, namesOf } from "./format-options.ts";

const NAMES = { page: "page", size: "per_page" };
const FIGURES = ["per_page", "offset", "total", "last_page", "current_page", "next_page", "prev_page"];

export interface LushOptions extends FormatOptions<keyof typeof NAMES> {
  /** Puts the rows at `data.<name>` rather than at `data`. */
  readonly name?: string;
  /** The reply's `message`. Default `OK`. */
  readonly message?: string;
}

export interface LushReply<Data = Items> {
  code: 200;
  message: string;
  data: Data;
  pagination: {
    per_page: number;
    offset: number;
    total: number;
    last_page: number;
    current_page: number;
    next_page: number | null;
    prev_page: number | null;
  };
}

export interface LushFormat<Data = Items> extends Format<LushReply<Data>> {
  /** The paging in gRPC metadata: a request's, to pass to `respond`, or a reply's figures. */
  fromMetadata(
    metadata: { get(key: string): unknown } | Readonly<Record<string, unknown>>,
  ): Record<string, number>;
  /** Sets a request's paging or a reply's `pagination` on gRPC metadata, and returns the metadata. */
  toMetadata<Metadata extends { set(key: string, value: string): unknown }>(
    figures: Readonly<Record<string, number | null>>,
    metadata: Metadata,
  ): Metadata;
}

/** The format of LUSHDigital/core: `?page=2&per_page=10`. */
export function lush(options: LushOptions & { name: string }): LushFormat<Record<string, Items>>;
export function lush(options?: LushOptions): LushFormat;
export function lush(options: LushOptions = {}): LushFormat<unknown> {
  checkFormatOptions("lush", options, { name: TEXT, message: TEXT });
  const { name, message = "OK", ...shared } = options;
  const asking = Object.values(namesOf(NAMES, shared)).flat();
  const format = defineFormat(
    {
      names: NAMES,
      write: ({ items, page, size, offset, total, pages, hasNext, hasPrev }): LushReply<unknown> => ({
        code: 200,
        message,
        data: name === undefined ? items : { [name]: items },
        pagination: {
          per_page: size,
          offset,
          total,
          last_page: pages,
          current_page: page,
          next_page: hasNext ? page + 1 : null,
          prev_page: hasPrev ? page - 1 : null,
        },
      }),
    },
    shared,
  );
  return {
    ...format,
    fromMetadata(metadata) {
      const figures = [...asking, ...FIGURES].flatMap((key) => {
        const held = typeof metadata.get === "function" ? metadata.get(key) : Reflect.get(metadata, key);
        const text = String([held].flat()[0] ?? "").trim();
        const value = text === "" ? undefined : wholeNumber(key, text);
        // A Go client that has not chosen a page sends its zero value.
        return value === undefined || (value === 0 && asking.includes(key)) ? [] : [[key, value]];
      });
      return Object.fromEntries(figures);
    },
    toMetadata(figures, metadata) {
      if (typeof metadata?.set !== "function")
        throw new TypeError("toMetadata takes the figures, then the Metadata to set them on.");
      for (const [key, value] of Object.entries(figures))
        if (value !== null) metadata.set(key, String(value));
      return metadata;
    },
  };
}
