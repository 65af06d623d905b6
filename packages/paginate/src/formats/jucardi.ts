import type { Format } from "../query/format.ts";
import { defineFormat, type Items } from "./define-format.ts";
import type { FormatOptions } from "./format-options.ts";

const NAMES = { page: "page", size: "size", sort: "sort" };

export interface JucardiReply {
  content: Items;
  count: number;
  total_pages: number;
  total_count: number;
  size: number;
  current_page: number;
}

/** The format of jucardi/go-mongo-lib: `?page=5&size=10&sort=firstname&sort=-lastname`. */
export function jucardi(options?: FormatOptions<keyof typeof NAMES>): Format<JucardiReply> {
  return defineFormat(
    {
      names: NAMES,
      wholeUnlessPaged: true,
      write: ({ items, page, size, total, pages }) => ({
        content: items,
        count: items.length,
        total_pages: pages,
        total_count: total,
        size,
        current_page: page,
      }),
    },
    options,
  );
}
