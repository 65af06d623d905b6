import { isDeepStrictEqual } from "node:util";
import type { Run } from "../run.ts";
import { stored } from "./stored.ts";

export async function wrongDeliveries(run: Run): Promise<string[]> {
  const events = new Map((await stored(run, "audit_events")).map(({ id, data }) => [id, data]));
  const { accepted } = run.stack.receiver;
  const delivered = new Set(accepted.map(({ id }) => id));
  return [
    ...events
      .keys()
      .filter((id) => !delivered.has(id))
      .map((id) => `Event ${id} was never delivered.`),
    ...accepted
      .filter(({ id, data }) => !isDeepStrictEqual(data, events.get(id)))
      .map(({ id }) => `Event ${id} was delivered, and the log does not hold it as it was sent.`),
  ];
}
