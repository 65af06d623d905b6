import { startPostgres } from "@daypass/local-stack";
import pg from "pg";
import { afterAll, beforeAll, expect, test } from "vitest";
import { books } from "../../test/library.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { defineList } from "../index.ts";
import { indexesFor, sqlSource } from "./index.ts";

const ROWS = 60_000;
const tickets = defineList({
  table: "tickets",
  key: "id",
  fields: {
    id: { type: "integer", sort: true },
    status: { type: "enum", values: ["done", "open", "waiting"], sort: true },
    priority: { type: "integer", sort: true },
    created_at: { type: "timestamp", sort: true },
    closed_at: { type: "timestamp", nullable: true, sort: true },
  },
});
const COMPOUND = ["status,-created_at", "priority,-created_at", "status,created_at", "priority,-closed_at"];

let server: Awaited<ReturnType<typeof startPostgres>>;
let client: pg.Client;

beforeAll(async () => {
  server = await startPostgres();
  client = new pg.Client(server.url);
  await client.connect();
  // As in life, values follow age: every open ticket is newer than every other, and odd priorities are recent.
  await client.query(`
    create table tickets as select n as id, md5(n::text) as title,
      case when n > ${ROWS / 2} then 1 + n % 2 * 2 else n % 3 * 2 end as priority,
      case when n > ${ROWS * 0.7} then 'open' when n > ${ROWS * 0.3} then 'waiting' else 'done' end as status,
      timestamptz '2024-01-01' + n / 2 * interval '1.000001 s' as created_at,
      case when n % 4 > 0 then timestamptz '2024-01-01' + n * 7919 % 9973 * interval '1 s' end as closed_at
    from generate_series(1, ${ROWS}) as n;
    alter table tickets add primary key (id);
    ${indexesFor(tickets, { sorts: COMPOUND }).join("")}
    analyze`);
});

afterAll(async () => {
  await client?.end();
  await server?.stop();
});

/** The rows that a plan's scans read, kept or not. */
function touched(node) {
  const read = node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0);
  const own = node["Relation Name"] || node["Index Name"] ? read * node["Actual Loops"] : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + touched(child), own);
}

test.each(["-created_at", "status", "-priority", "closed_at", "-closed_at", ...COMPOUND])(
  "sorted by %s, a page at any depth touches a few pages of rows, either way",
  async (sort) => {
    const plans = [];
    const execute = async (sql, parameters) => (await client.query(sql, parameters)).rows;
    const explaining = sqlSource({
      dialect: "postgres",
      async execute(sql, parameters) {
        const [
          {
            "QUERY PLAN": [{ Plan }],
          },
        ] = await execute(`explain (analyze, format json) ${sql}`, parameters);
        plans.push({ sql, parameters, rows: touched(Plan) });
        return execute(sql, parameters);
      },
    });
    const query = tickets.parse({ sort });
    await tickets.page(explaining, query);
    // Some of these lie just before the end of a status, of a priority or of the closed tickets.
    for (const fraction of [0.3, 5 / 12, 0.5, 0.6, 0.7, 0.75, 5 / 6, 0.9]) {
      const offset = Math.round(ROWS * fraction) - 5;
      const found = await tickets.page(sqlSource({ dialect: "postgres", execute }), {
        ...query,
        offset,
        size: 21,
        count: "none",
      });
      const next = await tickets.page(explaining, { ...query, after: found.edges.first });
      expect(next.items).toEqual(found.items.slice(1));
      await tickets.page(explaining, { ...query, before: found.edges.first, backward: true });
    }
    // At most four ranges of 21 rows.
    expect(plans.filter(({ rows }) => rows > 84 || rows < 21)).toEqual([]);
  },
);

test("an index is printed once for each order, and for each link", () => {
  const statements = indexesFor(books, { sorts: ["genre,-title"] });
  expect(statements).toEqual(
    expect.arrayContaining([
      'create index "books_published_id_idx" on "books" ("published", "id");',
      'create index "books_genre_title_desc_id_desc_idx" on "books" ("genre", "title" desc, "id" desc);',
      'create index "reviews_book_id_idx" on "reviews" ("book_id");',
    ]),
  );
  expect(statements.filter((it) => /"published"|sides|review_count/.test(it))).toHaveLength(1);
});

test("SQLite takes its indexes, and seeks in them", async () => {
  const store = await sqliteStore();
  const run = async (sql, parameters = []) =>
    (await store.db.executeQuery({ sql, parameters, query: { kind: "RawNode" }, queryId: {} })).rows;
  for (const statement of indexesFor(books, { dialect: "sqlite" })) await run(statement);
  const steps = [];
  const explaining = sqlSource({
    dialect: "sqlite",
    async execute(sql, parameters) {
      steps.push(...(await run(`explain query plan ${sql}`, parameters)).map((it) => it.detail));
      return [];
    },
  });
  await books.page(explaining, { ...books.parse("sort=-pages&fields=id"), after: [5, 7] });
  await store.close();
  const reads = steps.filter((it) => / books/.test(it));
  expect(reads).toEqual(
    Array(3).fill(expect.stringMatching(/^SEARCH books USING .*INDEX books_pages_id_idx/)),
  );
});
