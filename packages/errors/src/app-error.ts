import { type ErrorCode, KINDS } from "./kinds.ts";

/** One sentence for each faulty member or parameter. */
export type Fields = Record<string, string>;

export interface AppErrorOptions {
  fields?: Fields;
  /** What went wrong underneath. It is for logs and never reaches a problem. */
  cause?: unknown;
  /** Becomes the `Retry-After` header. */
  retryAfterSeconds?: number;
}

// A registered symbol, so that two copies of this package in one program know each other's errors.
const BRAND = Symbol.for("@daypass/errors");

/** An expected failure. Its message is written for the caller, who gets to read it. */
export class AppError extends Error {
  override readonly name = "AppError";
  readonly code: ErrorCode;
  readonly status: number;
  readonly fields: Fields | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(code: ErrorCode, message: string, options: AppErrorOptions = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.status = KINDS[code].status;
    this.fields = options.fields;
    this.retryAfterSeconds = options.retryAfterSeconds;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** Whether `error` is an {@link AppError}, and of the kind `code` when one is given. */
export function isAppError(error: unknown, code?: ErrorCode): error is AppError {
  return error instanceof Error && BRAND in error && (!code || ("code" in error && error.code === code));
}

/** A `validation` error whose message lists each fault as `name: sentence`. */
export function validationError(fields: Fields): AppError {
  const faults = Object.entries(fields).map(([name, sentence]) => `${name}: ${sentence}`);
  return new AppError("validation", faults.join(" "), { fields });
}
