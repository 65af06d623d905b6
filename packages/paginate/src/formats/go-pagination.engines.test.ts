import { goPaginationOn } from "../../test/contract/go-pagination.ts";
import { mssqlStore } from "../../test/stores/mssql.ts";
import { mysqlStores } from "../../test/stores/mysql.ts";

for (const [name, open] of mysqlStores) goPaginationOn(name, open);
if (process.env.TEST_MSSQL_URL) goPaginationOn("SQL Server", () => mssqlStore(process.env.TEST_MSSQL_URL));
