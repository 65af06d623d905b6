import { DatabaseSync } from "node:sqlite";
import { expect, test } from "vitest";
import { defineList } from "../index.ts";
import { sqlSource } from "./index.ts";

const UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
const id = { type: "integer" };

function sourceOf(script) {
  const db = new DatabaseSync(":memory:");
  db.exec(script);
  return sqlSource({ dialect: "sqlite", execute: (sql, parameters) => db.prepare(sql).all(...parameters) });
}

test.each([
  ["uuid", UUID.toUpperCase(), "Declare it as text"],
  ["uuid", UUID.replaceAll("-", ""), "Declare it as text"],
  ["date", "2024-05-31 10:00:00", "declare it as timestamp"],
  ["boolean", "true", "not a boolean"],
  ["integer", "9007199254740993", "Declare it as bigint"],
  ["integer", "", "not a whole number"],
  ["float", "0.33333333333333333333", "Declare it as decimal"],
  ["decimal", "$1.50", "not a number"],
])("a sort by a %s field that holds %j fails, instead of losing rows", async (type, stored, words) => {
  const source = sourceOf(
    `create table t (id, v text); insert into t values (1, '${stored}'), (2, '${stored}')`,
  );
  const list = defineList({ table: "t", key: "id", fields: { id, v: { type, sort: true } } });
  const error = await list.respond(source, "sort=v&page_size=1").catch((it) => it);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(`"v" holds "${stored}"`);
  expect(error.message).toContain(words);
  expect((await list.respond(source, "")).items).toHaveLength(2);
});

test("an include has the rows that the column's collation joins, as a count does", async () => {
  const source = sourceOf(`
    create table people (name text collate nocase);
    create table notes (id, owner text collate nocase);
    insert into people values ('Ann'), ('bob');
    insert into notes values (1, 'ann'), (2, 'Ann'), (3, 'BOB'), (4, 'ANN')`);
  const notes = defineList({ table: "notes", key: "id", fields: { id } });
  const people = defineList({
    table: "people",
    key: "name",
    fields: { name: { type: "text" }, count: { type: "integer", count: "notes" } },
    relations: { notes: { many: () => notes, from: "name", to: "owner" } },
  });
  expect((await people.respond(source, "include=notes")).items).toEqual([
    { name: "Ann", count: 3, notes: [{ id: 1 }, { id: 2 }, { id: 4 }] },
    { name: "bob", count: 1, notes: [{ id: 3 }] },
  ]);
});
