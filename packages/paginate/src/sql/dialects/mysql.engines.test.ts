import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { mysqlStores } from "../../../test/stores/mysql.ts";

for (const [name, open] of mysqlStores) sourceContract(name, open, sqlContract);
