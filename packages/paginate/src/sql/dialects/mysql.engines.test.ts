import { sqlContract } from "../../../test/contract/sql.ts";
import { sourceContract } from "../../../test/contract/suite.ts";
import { mariadbStore } from "../../../test/stores/mariadb.ts";

sourceContract("MariaDB", mariadbStore, sqlContract);
