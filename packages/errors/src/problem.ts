import { type Fields, isAppError } from "./app-error.ts";
import { type ErrorCode, KINDS } from "./kinds.ts";

/** The media type of a {@link Problem}. */
export const PROBLEM_CONTENT_TYPE = "application/problem+json";

/** An RFC 9457 problem, with the extension members `code`, `trace_id` and `fields`. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  code: ErrorCode;
  trace_id?: string;
  fields?: Fields;
}

/** The problem for anything thrown. An unexpected error becomes `internal` and gives nothing away. */
export function toProblem(error: unknown, traceId?: string): Problem {
  const expected = isAppError(error) && error.code !== "internal" ? error : undefined;
  return {
    ...problemOf(expected?.code ?? "internal", expected?.message ?? "Something went wrong on our side."),
    ...(traceId ? { trace_id: traceId } : {}),
    ...(expected?.fields ? { fields: expected.fields } : {}),
  };
}

export function problemOf(code: ErrorCode, detail: string): Problem {
  const { title, status } = KINDS[code];
  return { type: `urn:daypass:problem:${code}`, title, status, detail, code };
}
