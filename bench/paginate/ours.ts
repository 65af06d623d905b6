import { defineList } from "@daypass/paginate";
import { sqlSource } from "@daypass/paginate/sql";
import { Kysely, PostgresDialect } from "kysely";
import type pg from "pg";
import { type Contender, PAGE_SIZE } from "./cases.ts";

const owners = defineList({
  table: "owners",
  key: "id",
  fields: { id: { type: "integer" }, name: { type: "text" } },
});

const comments = defineList({
  table: "comments",
  key: "id",
  fields: { id: { type: "integer" }, body: { type: "text" } },
});

const tickets = defineList({
  table: "tickets",
  key: "id",
  fields: {
    id: { type: "bigint", sort: true },
    title: { type: "text" },
    status: { type: "text", filter: true },
    priority: { type: "integer", sort: true },
    created_at: { type: "timestamp", sort: true },
    closed_at: { type: "timestamp", nullable: true, sort: true },
  },
  relations: {
    owner: { one: () => owners, from: "owner_id", to: "id" },
    comments: { many: () => comments, from: "id", to: "ticket_id" },
  },
  secret: "cursors are signed, as they would be in production",
});

/** From the text of a URL to the page with its signed cursors and links, through Kysely. */
export function ours(pool: pg.Pool): Contender {
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  return async ({ sort, skipped, related, byOffset }, before) => {
    let url = `/tickets?sort=${sort.map(([column, direction]) => (direction === "desc" ? `-${column}` : column))}`;
    if (related) url += "&status=open&include=owner,comments";
    if (byOffset) url += `&page=${skipped / PAGE_SIZE + 1}`;
    else if (before) {
      // The page that ends with `before` links to the one that is wanted.
      const after = sort.map(([column]) => before[column]);
      const wanted = await tickets.page(sqlSource(db), { ...tickets.parse(url), after });
      const earlier = { ...tickets.parse(url), before: wanted.edges?.first, backward: true };
      url += `&cursor=${(await tickets.page(sqlSource(db), earlier)).meta.next_cursor}`;
    }
    return async () => {
      const { items, meta } = await tickets.respond(sqlSource(db), url);
      return { items, total: meta.total_count };
    };
  };
}
