// What JSON leaves as it is, but a terminal acts on or an editor takes for the end of a line.
const UNSAFE = /[\u007f-\u009f\u2028\u2029\p{Bidi_Control}]/gu;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** A value as one line of JSON that is safe to print. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, jsonEscape);
}

export function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The object on a line, or undefined if there is none or if it names a member twice. */
export function readJsonLine(line: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(line);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
    // Of a member named twice, only the last would be hashed, while a reader may see the first.
    const plain = JSON.stringify(value);
    return plain === line || plain.match(STRING)?.length === line.match(STRING)?.length ? value : undefined;
  } catch {
    return undefined;
  }
}
