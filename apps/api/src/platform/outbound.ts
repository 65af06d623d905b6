export interface Outbound {
  method: "GET" | "POST" | "PATCH";
  url: string;
  headers: Record<string, string>;
  body?: string | undefined;
  signal?: AbortSignal | undefined;
  /** For the whole call, reading the reply included. Default: 10 seconds. */
  timeoutMs?: number | undefined;
  /** Default: 64 KiB. */
  maxReplyBytes?: number | undefined;
}

export interface Reply {
  status: number;
  /** Whether the status is 2xx. A redirect is not followed, and is not ok. */
  ok: boolean;
  /** Undefined when the body is longer than `maxReplyBytes`. */
  body: string | undefined;
  retryAfterSeconds: number | undefined;
}

/** One HTTP call. It throws only when no reply came, with a message that holds neither the URL nor a header. */
export async function send(call: Outbound): Promise<Reply> {
  const { method, url, headers, body = null, timeoutMs = 10_000, maxReplyBytes = 64 * 1024 } = call;
  const timeout = AbortSignal.timeout(timeoutMs);
  const signal = call.signal ? AbortSignal.any([call.signal, timeout]) : timeout;
  try {
    const response = await fetch(url, {
      method,
      headers: { "user-agent": "daypass", ...headers },
      body,
      signal,
      redirect: "manual",
    });
    return {
      status: response.status,
      ok: response.ok,
      body: await readUpTo(response, maxReplyBytes),
      retryAfterSeconds: secondsUntil(response.headers.get("retry-after")),
    };
  } catch (error) {
    if (timeout.aborted) throw new Error(`No answer came in ${timeoutMs / 1000} s.`);
    call.signal?.throwIfAborted();
    throw connectionFailure(error);
  }
}

/** Keeps only the error's code: its message may quote an address or a credential. */
export function connectionFailure(error: unknown): Error {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if ("code" in cause && typeof cause.code === "string")
      return new Error(`The connection failed (${cause.code}).`);
  }
  return new Error("The connection failed.");
}

async function readUpTo(response: Response, maxBytes: number): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.byteLength;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** `Retry-After` is a number of seconds or an HTTP date. */
function secondsUntil(header: string | null): number | undefined {
  if (header === null) return undefined;
  const seconds = /^\d+(\.\d+)?$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isFinite(seconds) ? Math.max(0, Math.ceil(seconds)) : undefined;
}
