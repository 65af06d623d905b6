export type { DialectName } from "../list/definition.ts";
export type { Driver } from "./kysely.ts";
export { type SqlOptions, sqlSource } from "./sql-source.ts";
export type { Statement } from "./statement.ts";
