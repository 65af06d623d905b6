import { resourceContract } from "../../test/contract/resource.ts";
import { mariadbStore } from "../../test/stores/mariadb.ts";

resourceContract("MariaDB", mariadbStore);
