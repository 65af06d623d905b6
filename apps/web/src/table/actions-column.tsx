import type { ReactNode } from "react";
import type { Column } from "./rows.tsx";

/** A row's buttons, at its end. `width` is as in {@link Column}. */
export function actionsColumn<Row>(width: string, buttons: (row: Row) => ReactNode): Column<Row> {
  return {
    header: "Actions",
    headerCell: null,
    width,
    narrow: "end",
    cell: (row) => {
      const shown = buttons(row);
      return shown && <div className="@3xl:-my-1 flex justify-end gap-1.5">{shown}</div>;
    },
  };
}
