import { AppError, fieldsFromIssues, validationError } from "@daypass/errors";
import type { Model } from "../list/model.ts";
import { figure, refuse } from "../query/fault.ts";
import { textOf } from "../query/http-request.ts";
import { isRecord, readJson } from "../query/json.ts";
import { plainDecimal } from "../values/decimal.ts";
import { type Members, writableField } from "./cells.ts";
import type { BodySchema } from "./options.ts";

export async function readBody({ headers, body }: Request, model: Model, maxBytes: number): Promise<Members> {
  // Any site can make a browser post a form or plain text, cookies and all. JSON takes the server's consent.
  const isFromBrowser = headers.has("origin") || headers.has("sec-fetch-site");
  if (
    isFromBrowser &&
    !/^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i.test(headers.get("content-type") ?? "")
  ) {
    refuse("body", "Send it with the header Content-Type: application/json.");
  }
  const text = body ? await textOf(atMost(maxBytes, body), Infinity) : "";
  const json = parsed(text);
  if (!isRecord(json)) refuse("body", "Send a JSON object. Check its quotes and brackets.");
  checkNoneRounded(model, json, text);
  return json;
}

/** Parsing rounds a long number before the schema sees it, and a rounded key is another row's. */
function checkNoneRounded(model: Model, members: Members, text: string): void {
  const exact = Object.keys(members).filter((name) => {
    const type = writableField(model, name)?.type;
    return typeof members[name] === "number" && (type === "bigint" || type === "decimal");
  });
  const spelt = exact.length > 0 ? Object(readJson(text, "body")) : {};
  for (const name of exact) {
    if (plainDecimal(String(spelt[name])) !== plainDecimal(String(members[name]))) {
      refuse(name, "This number has more digits than JSON keeps. Put it in quotes.");
    }
  }
}

/** The members as the schema gives them back, without those that are `undefined`. */
export async function validated(schema: BodySchema, members: Members): Promise<Members> {
  const result = await schema["~standard"].validate(members);
  if (result.issues) throw validationError(fieldsFromIssues(result.issues));
  if (!isRecord(result.value)) throw new TypeError("A resource's schema must give an object.");
  return defined(result.value);
}

export function defined(members: Members): Members {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));
}

/** Checks a change against a new row's schema. Where that can be made partial, a change may be too. */
export function changeValidator(schema: BodySchema): (members: Members) => Promise<Members> {
  const partial = partialOf(schema);
  if (!partial) return (members) => validated(schema, members);
  return async (members) => {
    // A partial schema still fills in defaults, which would overwrite what the client did not mention.
    const all = Object.entries(await validated(partial, members));
    return Object.fromEntries(all.filter(([name]) => Object.hasOwn(members, name)));
  };
}

function partialOf(schema: BodySchema): BodySchema | undefined {
  try {
    return "partial" in schema && typeof schema.partial === "function" ? schema.partial() : undefined;
  } catch (cause) {
    throw new TypeError("This body cannot be made partial. Give the resource an updateBody too.", { cause });
  }
}

async function* atMost(maxBytes: number, body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  try {
    // Cancelling would destroy the socket, and the refusal could not be sent.
    for await (const chunk of body.values({ preventCancel: true })) {
      bytes += chunk.length;
      if (bytes > maxBytes) break;
      yield chunk;
    }
  } catch (cause) {
    throw new AppError("bad_request", "The body was cut short.", { cause });
  }
  if (bytes > maxBytes) throw new AppError("too_large", `A body may take at most ${figure(maxBytes)} bytes.`);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
