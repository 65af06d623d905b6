import { DEFAULT_LIMITS } from "../list/model.ts";
import { readFlag } from "../plan/condition.ts";
import type { Format } from "../query/format.ts";
import { isRecord } from "../query/json.ts";
import { splitNames } from "../query/query.ts";
import { type QueryInput, toListRequest } from "../query/request.ts";
import { defineFormat, type Items } from "./define-format.ts";
import { type FormatOptions, namesOf } from "./format-options.ts";
import { Given } from "./given.ts";
import { defaultOrder, folded, sortOf } from "./paths.ts";
import { fillMember, flatRequest, placesIn } from "./proto-message.ts";

const NAMES = {
  page: ["page_num", "num"],
  size: ["page_size", "size"],
  sort: "order_by",
  descending: ["is_descending", "descending"],
  search: ["query", "search_key"],
};

export interface UptutuReply {
  data: Items;
  total: number;
  page_num: number;
  page_size: number;
  last_page: number;
}

export interface UptutuFormat extends Format<UptutuReply> {
  /** Whether a request names a page or a size. */
  isPaged(request: QueryInput): boolean;
  /** Copies a reply into the members that `message` has for it, in their own case, and returns the message. */
  fill<Message extends object>(message: Message, reply: UptutuReply): Message;
}

/** The format of uptutu/pagination, which reads a protobuf message: `{ page: { pageNum: 2, pageSize: 10 } }`. */
export function uptutu(options: FormatOptions<keyof typeof NAMES> = {}): UptutuFormat {
  const names = namesOf(NAMES, options);
  const [known, numeric] = [Object.values(names).flat(), [names.page, names.size].flat()];
  const format = defineFormat(
    {
      names: NAMES,
      read(given, model) {
        const columns = splitNames(given.all("sort"));
        if (!readFlag(given.one("descending") ?? false, given.name("descending"))) return {};
        return columns.length > 0 ? { sort: sortOf(model, columns, "desc") } : defaultOrder(model, "desc");
      },
      write: ({ items, total, page, size, pages }): UptutuReply => ({
        data: items,
        total,
        page_num: page,
        page_size: size,
        last_page: pages,
      }),
    },
    options,
  );
  return {
    write: format.write,
    read: (request, model) => format.read(flatRequest(request, known, numeric), model),
    isPaged(input) {
      const given = new Given(
        flatRequest(toListRequest(input, DEFAULT_LIMITS.queryBytes), known, numeric),
        names,
      );
      return (given.number("page", 1) ?? given.number("size", 1)) !== undefined;
    },
    fill(message, reply) {
      if (!isRecord(message)) throw new TypeError("fill takes a reply message.");
      const figures = { ...reply, num: reply.page_num, size: reply.page_size };
      const values = new Map(Object.entries(figures).map(([name, value]) => [folded(name), value]));
      const places = placesIn(message).filter(({ name }) => values.has(folded(name)));
      for (const { holder, name } of places) fillMember(holder, name, values.get(folded(name)));
      // A plain object does not say what members it may have.
      return places.length > 0 ? message : Object.assign(message, reply);
    },
  };
}
