import type { AuditExportFormat } from "@daypass/contract";
import { CSV_COLUMNS, csvLine } from "./csv.ts";
import { jsonLine } from "./jsonl.ts";
import type { ExportRecord } from "./records.ts";

export interface Format {
  contentType: string;
  /** What stands before the first record. */
  head: string;
  line(record: ExportRecord): string;
}

/** How each format of export is written. */
export const FORMATS: Record<AuditExportFormat, Format> = {
  jsonl: { contentType: "application/jsonl", head: "", line: (record) => `${jsonLine(record)}\n` },
  // Excel reads a file as UTF-8 only if it starts with a byte-order mark.
  csv: {
    contentType: "text/csv; charset=utf-8",
    head: `\ufeff${CSV_COLUMNS.join(",")}\r\n`,
    line: (record) => `${csvLine(record)}\r\n`,
  },
};
