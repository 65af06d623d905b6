import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { sqliteStore } from "../../../test/stores/sqlite.ts";

sourceContract("SQLite", sqliteStore, sqlContract);
