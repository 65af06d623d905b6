import stringWidth from "string-width";
import { plainLine } from "../terminal-text.ts";

const GAP = "  ";
const NARROWEST = 12;

/** Rows as aligned lines. To fit `width`, the columns whose index is in `shrinkable` are cut, widest first. */
export function tableLines(
  rows: string[][],
  width = Number.POSITIVE_INFINITY,
  shrinkable: number[] = [],
): string[] {
  const cells = rows.map((row) => row.map(plainLine));
  const columns = (cells[0] ?? []).map((_, index) => ({
    width: Math.max(...cells.map((row) => stringWidth(row[index] ?? ""))),
    shrinks: shrinkable.includes(index),
  }));
  let excess = columns.reduce((sum, column) => sum + column.width + GAP.length, -GAP.length) - width;
  for (; excess > 0; excess--) {
    const [widest] = columns
      .filter((each) => each.shrinks && each.width > NARROWEST)
      .sort((a, b) => b.width - a.width);
    if (!widest) break;
    widest.width--;
  }
  return cells.map((row) =>
    columns
      .map((column, index) => fit(row[index] ?? "", column.width))
      .join(GAP)
      .trimEnd(),
  );
}

function fit(text: string, width: number): string {
  let shown = text;
  if (stringWidth(text) > width) {
    shown = "…";
    for (const { segment } of new Intl.Segmenter().segment(text)) {
      if (stringWidth(shown + segment) > width) break;
      shown = `${shown.slice(0, -1)}${segment}…`;
    }
  }
  return shown + " ".repeat(width - stringWidth(shown));
}
