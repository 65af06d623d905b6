import { isRecord } from "../query/json.ts";

/** A page as it is stored. */
export interface Entry {
  readonly generation: string;
  /** When its reading began. The lifetime is checked here too, so a store need not be exact. */
  readonly readAt: number;
  readonly page: unknown;
}

/** `undefined` when JSON would not give the same page back, as with NaN, or a Date in a `json` field. */
export function writeEntry(entry: Entry): string | undefined {
  return isJson(entry.page) ? JSON.stringify(entry) : undefined;
}

/** `undefined` for anything that {@link writeEntry} did not write, such as a file that was cut short. */
export function readEntry(text: string | undefined): Entry | undefined {
  try {
    const { generation, readAt, page } = JSON.parse(text ?? "{}");
    return typeof generation === "string" && typeof readAt === "number" && page
      ? { generation, readAt, page }
      : undefined;
  } catch {
    return undefined;
  }
}

function isJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (Array.isArray(value)) return value.every(isJson);
  if (isRecord(value)) return value.constructor === Object && Object.values(value).every(isJson);
  return value === null || typeof value === "string" || typeof value === "boolean";
}
