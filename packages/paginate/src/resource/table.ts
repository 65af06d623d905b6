import type { DialectName } from "../list/definition.ts";
import type { Model } from "../list/model.ts";
import type { Source } from "../page/source.ts";
import { type KyselyLike, kyselyDriver } from "../sql/kysely.ts";
import { sqlSource } from "../sql/sql-source.ts";
import { argumentOf, type Cell } from "./cells.ts";

// As for reading, Kysely is described by shape and never imported.

type Selection = (builder: { cast(column: string, type: string): { as(name: string): unknown } }) => unknown;

interface Builder {
  select(column: string): Builder;
  values(row: object): Builder;
  defaultValues(): Builder;
  set(row: object): Builder;
  where(column: string, operator: "=", value: unknown): Builder;
  returning(selection: Selection): Builder;
  output(selection: Selection): Builder;
  forUpdate(): Builder;
  execute(): Promise<Record<string, unknown>[]>;
}

interface Transaction {
  setIsolationLevel(level: string): Transaction;
  execute<T>(work: (db: Kysely) => Promise<T>): Promise<T>;
}

interface Kysely
  extends KyselyLike,
    Record<"insertInto" | "updateTable" | "deleteFrom", (table: string) => Builder> {
  selectFrom(table: string): Builder;
  transaction(): Transaction;
}

/** A list's table inside one transaction. Rows go by their key. */
export interface Table {
  readonly source: Source;
  /** Keeps others from changing the row until the transaction ends. */
  lock(key: unknown): Promise<unknown>;
  /** Gives the new row's key. */
  insert(cells: Cell[]): Promise<unknown>;
  update(key: unknown, cells: Cell[]): Promise<unknown>;
  delete(key: unknown): Promise<unknown>;
}

/** Runs `work` in a transaction, which is undone if it throws. */
export function changeTable<T>(db: KyselyLike, model: Model, work: (table: Table) => Promise<T>): Promise<T> {
  const { dialect } = kyselyDriver(db);
  // KyselyLike names only what every Kysely<DB> is assignable to; this is what those members really take.
  const begun = (db as Kysely).transaction();
  // SQL Server has no FOR UPDATE, but at this level keeps the lock of each row that it reads.
  const isolated = dialect === "mssql" ? begun.setIsolationLevel("repeatable read") : begun;
  return isolated.execute((transaction) => work(tableIn(transaction, model, dialect)));
}

function tableIn(db: Kysely, { table, key }: Model, dialect: DialectName): Table {
  const rowOf = (cells: Cell[]): object =>
    Object.fromEntries(cells.map((cell) => [cell.field.column, argumentOf(cell, dialect)]));
  // As text, MySQL would compare a long key as a double, and so find its neighbours too.
  const at = (builder: Builder, value: unknown): Builder =>
    builder.where(
      key.column,
      "=",
      dialect === "mysql" && key.type === "bigint"
        ? BigInt(String(value))
        : argumentOf({ field: key, value }, dialect),
    );

  return {
    source: sqlSource(db),
    // In SQLite a transaction that has read cannot write once another has, so there it needs no lock.
    lock: async (value) =>
      (dialect === "postgres" || dialect === "mysql") &&
      at(db.selectFrom(table).select(key.column), value).forUpdate().execute(),
    async insert(cells) {
      const into = db.insertInto(table);
      const insert =
        cells.length > 0 || dialect === "mysql" ? into.values(rowOf(cells)) : into.defaultValues();
      // The key comes back as text, because a driver may round a long one.
      const [row] = await (dialect === "mysql"
        ? insert
        : dialect === "mssql"
          ? insert.output((it) => it.cast(`inserted.${key.column}`, "varchar(450)").as("id"))
          : insert.returning((it) => it.cast(key.column, "text").as("id"))
      ).execute();
      const made = cells.find(({ field }) => field === key)?.value ?? row?.id ?? row?.insertId;
      if (made !== undefined) return made;
      throw new TypeError(
        `List "${table}": the database did not give the new key. Give one in the option set.`,
      );
    },
    update: (value, cells) => at(db.updateTable(table).set(rowOf(cells)), value).execute(),
    delete: (value) => at(db.deleteFrom(table), value).execute(),
  };
}
