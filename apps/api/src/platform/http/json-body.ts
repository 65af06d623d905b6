import { encodingOf } from "@daypass/contract";
import { AppError } from "@daypass/errors";
import type { FastifyRequest } from "fastify";

export const BODY_LIMIT_BYTES = 64 * 1024;
export const SEND_JSON = "Send the body as JSON, with Content-Type: application/json.";

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

export async function parseJsonBody(request: FastifyRequest, bytes: Buffer): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  if (!JSON_TYPE.test(request.headers["content-type"] ?? "")) throw new AppError("bad_request", SEND_JSON);
  if (/gzip|deflate|br|zstd/i.test(request.headers["content-encoding"] ?? "")) {
    throw new AppError("bad_request", "Send the body uncompressed, with no Content-Encoding.");
  }
  const text = decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote the body.
    const where = /line \d+ column \d+/.exec(String(error))?.[0];
    throw new AppError("bad_request", `The body is not valid JSON${where ? `: see ${where}` : ""}.`);
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new AppError("bad_request", "The body is not valid UTF-8.");
  }
}
