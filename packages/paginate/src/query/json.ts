import { refuse } from "./fault.ts";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** Parses a client's JSON. A number too long for a double arrives as text, so that no digit is lost. */
export function readJson(text: string, parameter: string): unknown {
  const clean = text.trim();
  try {
    const parsed: unknown = JSON.parse(clean);
    if (!/[\d.]{16}/.test(clean)) return parsed;
    return JSON.parse(
      clean.replace(STRING_OR_NUMBER, (token) =>
        token[0] === '"' || token.length < 16 ? token : `"${token}"`,
      ),
    );
  } catch {
    return refuse(parameter, "This is not valid JSON. Check its quotes and brackets, and percent-encode it.");
  }
}

/** Whether `value` is an object of members, rather than an array, a date or another class's instance. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
