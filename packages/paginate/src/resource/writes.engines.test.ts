import { resourceContract } from "../../test/contract/resource.ts";
import { mysqlStores } from "../../test/stores/mysql.ts";

for (const [name, open] of mysqlStores) resourceContract(name, open);
