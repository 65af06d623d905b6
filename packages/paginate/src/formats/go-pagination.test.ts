import { expect, test } from "vitest";
import { goPaginationOn } from "../../test/contract/go-pagination.ts";
import { range, useShelf } from "../../test/shelf.ts";
import { postgresStore } from "../../test/stores/postgres.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { goPagination } from "./index.ts";

goPaginationOn("SQLite", sqliteStore);
goPaginationOn("PostgreSQL", postgresStore);

const { ask } = useShelf(sqliteStore, { books: range(1, 142).map(() => ({})) });

test("142 rows by 10 end on page 15", async () => {
  expect(await ask(goPagination({ message: "Found" }), "/books?page=15")).toEqual({
    code: 200,
    status: "success",
    message: "Found",
    data: [expect.objectContaining({ id: "141" }), expect.objectContaining({ id: "142" })],
    pagination: { page: 15, per_page: 10, max_page: 15, total: 142 },
  });
});
