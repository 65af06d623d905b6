import { goPaginationOn } from "../../test/contract/go-pagination.ts";
import { mariadbStore } from "../../test/stores/mariadb.ts";
import { mssqlStore } from "../../test/stores/mssql.ts";

goPaginationOn("MariaDB", mariadbStore);
if (process.env.TEST_MSSQL_URL) goPaginationOn("SQL Server", () => mssqlStore(process.env.TEST_MSSQL_URL));
