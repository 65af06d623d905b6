import { resourceContract } from "../../test/contract/resource.ts";
import { postgresStore } from "../../test/stores/postgres.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";

resourceContract("SQLite", sqliteStore);
resourceContract("PostgreSQL", postgresStore);
