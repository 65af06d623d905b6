import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { postgresStore } from "../../../test/stores/postgres.ts";

sourceContract("Postgres", () => postgresStore(process.env.TEST_POSTGRES_URL), sqlContract);
