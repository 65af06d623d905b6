import { stripVTControlCharacters } from "node:util";
import * as z from "zod";
import { plainLine } from "../terminal-text.ts";

const auditEntry = z.object({
  msg: z.literal("audit"),
  event: z.object({
    subject: z.string().nullish(),
    data: z.object({
      action: z.string(),
      attempted: z.string().nullish(),
      actor: z.object({ id: z.string() }),
      reason: z.string().nullish(),
      after: z.object({ scope: z.string() }).optional().catch(undefined),
    }),
  }),
});

// The members of a pino line, then those of a Cerbos line.
const logEntry = z.object({
  level: z.string().optional(),
  msg: z.string().optional(),
  err: z.object({ message: z.string() }).optional().catch(undefined),
  trace_id: z.string().optional(),
  "log.level": z.string().optional(),
  message: z.string().optional(),
  error: z.string().optional().catch(undefined),
});

/** A program's line as a person should read it, or undefined if it is routine. */
export function readableLine(program: string, line: string): string | undefined {
  const json = parseJson(line);
  const audit = auditEntry.safeParse(json).data;
  if (audit) return plainLine(`audit    ${describeEvent(audit.event)}`);

  const entry = logEntry.safeParse(json).data;
  if (!entry) {
    const text = stripVTControlCharacters(line);
    return text.trim() ? plainLine(`${program}: ${text}`) : undefined;
  }
  const level = entry.level ?? entry["log.level"];
  const message = entry.msg ?? entry.message ?? "";
  if (level === "debug" || level === "info" || message.startsWith("Disabling OTLP")) return undefined;
  const text = [program, message, entry.err?.message ?? entry.error].filter(Boolean).join(": ");
  const trace = entry.trace_id ? ` (trace ${entry.trace_id})` : "";
  return plainLine(`${level === "warn" ? "warning " : "error   "} ${text}${trace}`);
}

/** Prints a line of a running program, after the time of day. */
export function printLine(program: string, line: string): void {
  const readable = readableLine(program, line);
  if (readable) console.log(`${new Date().toTimeString().slice(0, 8)} ${readable}`);
}

function describeEvent({ subject, data }: z.infer<typeof auditEntry>["event"]): string {
  const parts = [
    `${data.action} by ${data.actor.id}`,
    data.attempted && `attempted: ${data.attempted}`,
    data.after && `scope: ${quoted(data.after.scope)}`,
    data.reason && `reason: ${quoted(data.reason)}`,
    subject,
  ];
  return parts.filter(Boolean).join("  ");
}

function quoted(text: string): string {
  const characters = [...plainLine(text)];
  return JSON.stringify(
    characters.length > 80 ? `${characters.slice(0, 79).join("")}…` : characters.join(""),
  );
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
