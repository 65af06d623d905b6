import { sql } from "kysely";
import { sqlSource } from "../../src/sql/index.ts";
import { SCHEMA } from "../library.ts";

/** A store for the contract suite over Kysely. `types` gives each column's SQL type, `encode` its argument. */
export async function sqlStore(db, { types, encode, stop, ...traits }) {
  for (const [table, columns] of Object.entries(SCHEMA)) {
    const list = Object.entries(columns).map(
      ([name, type]) => `${name} ${types[type]}${name === "id" ? " primary key" : ""}`,
    );
    await sql.raw(`drop table if exists ${table}`).execute(db);
    await sql.raw(`create table ${table} (${list.join(", ")})`).execute(db);
  }
  return {
    db,
    source: sqlSource(db),
    ...traits,
    async fill(tables) {
      for (const [table, rows] of Object.entries(tables)) {
        await db.deleteFrom(table).execute();
        const encoded = rows.map((row) =>
          Object.fromEntries(
            Object.entries(row).map(([name, it]) => [
              name,
              it === null ? null : encode(SCHEMA[table][name], it),
            ]),
          ),
        );
        for (let i = 0; i < rows.length; i += 100)
          await db
            .insertInto(table)
            .values(encoded.slice(i, i + 100))
            .execute();
      }
    },
    async close() {
      await db.destroy();
      await stop?.();
    },
  };
}

export const asJson = (type, value) => (type === "json" || type === "text[]" ? JSON.stringify(value) : value);
