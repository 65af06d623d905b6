import { goPaginationOn } from "../../test/contract/go-pagination.ts";
import { mariadbStore } from "../../test/stores/mariadb.ts";

goPaginationOn("MariaDB", mariadbStore);
