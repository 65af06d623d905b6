import { jsonEscape, jsonLine } from "./jsonl.ts";
import { CLOSING_TYPE, type ExportRecord } from "./records.ts";

/** The last column holds the whole record. The others repeat parts of it, for people. */
export const CSV_COLUMNS = [
  "sequence",
  "time",
  "action",
  "outcome",
  "actor_id",
  "subject",
  "scope",
  "purpose",
  "reason",
  "id",
  "event",
];

// A spreadsheet that splits at semicolons starts a cell after each, whatever the quotes say.
const FORMULA = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;
const CELL = /(?:^|,)(?:"([^"]*(?:""[^"]*)*)"(?=,|$)|([^,]*))/g;

export function csvLine(record: ExportRecord): string {
  const cells = [...readableCells(record), jsonLine(record).replaceAll(";", jsonEscape)];
  return cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",");
}

/** The cells before the last. Each stays on its line, and none can be taken for a formula. */
export function readableCells(record: ExportRecord): string[] {
  return valuesOf(record).map((value) =>
    String(value ?? "")
      .replace(CONTROL, " ")
      .replace(FORMULA, "'"),
  );
}

/** A record never spans lines, so a line can be read alone. */
export function readCsvLine(line: string): string[] {
  return [...line.matchAll(CELL)].map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare ?? "");
}

function valuesOf(record: ExportRecord): unknown[] {
  if (!("sequence" in record)) return ["end", record.time, CLOSING_TYPE, "", "", "", "", "", "", record.id];
  const { action, outcome, actor, after, reason } = record.data;
  const { sequence, time, subject, id } = record;
  return [
    Number(sequence),
    time,
    action,
    outcome,
    actor.id,
    subject,
    after?.scope,
    after?.purpose,
    reason,
    id,
  ];
}
