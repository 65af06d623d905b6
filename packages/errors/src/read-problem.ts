import type { Fields } from "./app-error.ts";
import { type ErrorCode, isErrorCode, KINDS } from "./kinds.ts";
import { type Problem, problemOf } from "./problem.ts";

/**
 * The problem in a failed reply. It never throws: a reply that holds none, such as a proxy's HTML page,
 * gives the problem that its status stands for.
 */
export async function readProblem(response: Response): Promise<Problem> {
  const body = asRecord(await response.json().catch(() => undefined));
  const code = isErrorCode(body.code) ? body.code : codeOfStatus(response.status);
  const detail =
    typeof body.detail === "string" ? body.detail : `The server answered with status ${response.status}.`;
  const fields = sentences(body.fields);
  return {
    ...problemOf(code, detail),
    status: response.status,
    ...(typeof body.trace_id === "string" ? { trace_id: body.trace_id } : {}),
    ...(fields ? { fields } : {}),
  };
}

function codeOfStatus(status: number): ErrorCode {
  if (status === 502 || status === 504) return "unavailable";
  const code = Object.keys(KINDS).find((name) => isErrorCode(name) && KINDS[name].status === status);
  if (isErrorCode(code)) return code;
  return status >= 400 && status < 500 ? "bad_request" : "internal";
}

function sentences(value: unknown): Fields | undefined {
  const entries = Object.entries(asRecord(value)).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string",
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : {};
}
