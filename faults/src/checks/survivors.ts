import { answersOk } from "@daypass/local-stack";
import { callerOf } from "../caller.ts";
import type { Run } from "../run.ts";
import { outwait, settle } from "../settle.ts";
import type { Program } from "../stack/program.ts";
import { file, revoke } from "../story.ts";

/** A stuck worker may look well while its twin does the work, so each API and worker has to serve alone. */
export async function needyPrograms(run: Run, patienceMs?: number): Promise<string[]> {
  const { apis, workers } = run.stack;
  const faults: string[] = [];
  for (const { name, url, deaths } of [...apis, ...workers]) {
    faults.push(...deaths);
    if (!(await answersOk(`${url}/readyz`))) faults.push(`${name} is not ready.`);
  }
  if (faults.length > 0) return faults;

  for (const [api, worker, twin] of [
    [apis[0], workers[0], workers[1]],
    [apis[1], workers[1], workers[0]],
  ] as const) {
    twin.signal("SIGSTOP");
    const undone = await serveAlone(run, api, patienceMs).finally(() => twin.signal("SIGCONT"));
    faults.push(...undone.map((what) => `With only ${api.name} and ${worker.name}, ${what}.`));
  }
  return faults;
}

async function serveAlone({ stack, writes }: Run, api: Program, patienceMs?: number): Promise<string[]> {
  const caller = callerOf([api.url], writes);
  const requests = [];
  for (const scope of ["vpn", "shop"]) {
    const request = await file(caller, "user1", { scope, break_glass: true });
    if (!request) return ["a request could not be filed"];
    requests.push(request);
  }
  const notGiven = await outwait(
    stack,
    "SELECT scope || ' was not granted' AS what FROM grants WHERE request_id = ANY ($1) AND status <> 'active'",
    [requests.map(({ id }) => id)],
    patienceMs,
  );
  for (const request of requests) await revoke(caller, request);
  return [...notGiven, ...(await settle(stack, patienceMs))];
}
