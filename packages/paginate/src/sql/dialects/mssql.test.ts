import * as fc from "fast-check";
import parsers from "node-sql-parser/build/transactsql.js";
import { expect, test } from "vitest";
import { anyFilter, anySort } from "../../../test/arbitraries.ts";
import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { books } from "../../../test/library.ts";
import { mssqlStore } from "../../../test/stores/mssql.ts";
import { compileSql, sqlSource } from "../index.ts";

if (process.env.TEST_MSSQL_URL)
  sourceContract("SQL Server", () => mssqlStore(process.env.TEST_MSSQL_URL), sqlContract);

/** The parser lacks three things that T-SQL has: COUNT_BIG(*), COLLATE after a function, and ESCAPE. */
function parse(sql) {
  const known = sql.replaceAll("count_big(*)", "count(*)").replace(/ collate \w+| escape '!'/g, "");
  return new parsers.Parser().astify(known, { database: "transactsql" });
}

test("a page and its capped count, as text", () => {
  const query = books.parse("fields=id&title__contains=[5%25&sort=-id&page=3&count=capped");
  const where =
    "from [books] where lower(cast([books].[title] as nvarchar(max))) collate Latin1_General_100_BIN2 like lower(@1) escape '!'";
  expect(compileSql(books, query, { dialect: "mssql" })).toEqual({
    sql: `select cast(_p.c0 as nvarchar(450)) as [id] from (select [books].[id] as c0 ${where} order by [books].[id] desc offset 40 rows fetch next 20 rows only) as _p order by _p.c0 desc`,
    parameters: ["%![5!%%"],
    count: {
      sql: `select count_big(*) as [count] from (select top (10001) 1 as c0 ${where}) as _p`,
      parameters: ["%![5!%%"],
    },
  });
});

test("the parser can tell wrong SQL from right", () => {
  expect(() => parse("select a from t order by a nulls sideways")).toThrow();
  expect(() => parse("select a from t where b = $1::bigint and")).toThrow();
});

test("an independent parser reads every statement, and each argument is used", async () => {
  const statements = new Map();
  const source = sqlSource({
    dialect: "mssql",
    execute(sql, parameters) {
      statements.set(sql, parameters);
      // One parent, so that its includes are asked for.
      return sql.includes("fetch next 77 rows") ? [{ c0: "1", c1: "1", c2: "1" }] : [];
    },
  });
  const queries = await fc.sample(fc.record({ sort: anySort, filter: anyFilter(6) }), {
    seed: 1,
    numRuns: 20,
  });
  for (const query of queries) await books.respond(source, { ...query, fields: "id", count: "capped" });
  await books.respond(source, "include=author.mentor,cover&id__in=1,2,3,4,5,6,7,8,9&published_at__month=2");
  await books.respond(source, "sort=title&page=100&labels__is_empty=true");
  await books.respond(source, "fields=reviews.user.name,tags.name&page_size=76");
  const after = ["2024-01-01T00:00:00Z", "1.50", 1];
  await books.page(source, { ...books.parse("sort=-published_at,price"), after });
  expect([...statements.keys()].filter((sql) => sql.includes("row_number()"))).toHaveLength(2);
  for (const [sql, parameters] of statements) {
    expect(new Set(sql.match(/@\d+/g)).size, sql).toBe(parameters.length);
    expect(() => parse(sql), sql).not.toThrow();
  }
});
