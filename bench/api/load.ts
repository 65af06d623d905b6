import autocannon from "autocannon";
import { median } from "../measure.ts";
import type { Report } from "../report.ts";
import { memoryOf, type Server, signedIn } from "./programs.ts";

/** 40 requesters and 10 approvers, each on a connection of their own. */
const CALLERS = Array.from({ length: 50 }, (_, n) => `person${n}:${n % 5 === 0 ? "approver" : "requester"}`);
const ROUNDS = 5;
const SECONDS = 5;
const WRITES = 5000;

interface Load {
  perSecond: number;
  p99: number;
}

async function load(options: autocannon.Options, bearerOf: (connection: number) => string): Promise<Load> {
  let connection = 0;
  const result = await autocannon({
    connections: CALLERS.length,
    sampleInt: 50,
    setupClient: (client) => client.setHeaders(signedIn(bearerOf(connection++))),
    ...options,
  });
  if (result.errors + result.non2xx > 0)
    throw new Error(`${options.url}: ${JSON.stringify(result.statusCodeStats)}`);
  return { perSecond: result["2xx"] / result.duration, p99: result.latency.p99 };
}

/** The authorized list beside its baseline, turn by turn, and the API's memory meanwhile. */
export async function measureList(report: Report, api: Server, baseline: Server): Promise<void> {
  report.step("Loading the list");
  const list = ({ url }: Server): Promise<Load> =>
    load({ url: `${url}/v1/access-requests`, duration: SECONDS }, (n) => CALLERS[n] ?? "");
  const rounds: { ours: Load; plain: Load; memory: number }[] = [];
  for (let round = -1; round < ROUNDS; round++) {
    const turn = { plain: await list(baseline), ours: await list(api), memory: await memoryOf(api.pid) };
    if (round >= 0) rounds.push(turn);
  }
  const row = (who: "ours" | "plain"): number[] => [
    median(rounds.map((turn) => turn[who].perSecond)),
    median(rounds.map((turn) => turn[who].p99)),
  ];
  report.table(
    ["The list", "Replies a second", "99th percentile, ms"],
    [
      ["Daypass", ...row("ours")],
      ["Baseline", ...row("plain")],
    ],
  );
  const ratio = median(rounds.map(({ ours, plain }) => ours.perSecond / plain.perSecond));
  report.target("the list's replies a second, over the baseline's", ratio, { atLeast: 2 });

  const memory = rounds.map((turn) => turn.memory);
  report.table(
    ["After round", ...memory.map((_, index) => String(index + 1))],
    [["The API's memory, MiB", ...memory]],
  );
  report.target(
    "the API's memory after the last round, over that after the first",
    Number(memory.at(-1)) / Number(memory[0]),
    { atMost: 1.2 },
  );
}

/** Files requests, and then approves each. */
export async function measureWrites(report: Report, api: Server): Promise<void> {
  report.step("Filing and deciding");
  const ids: string[] = [];
  const url = `${api.url}/v1/access-requests`;
  const body = JSON.stringify({
    purpose: "Look at checkout",
    scope: "AWS prod read-only",
    justification: "Orders fail.",
  });
  const keep = (_status: number, reply: string): void => void ids.push(JSON.parse(reply).id);
  const filing = await load(
    { url, amount: WRITES, requests: [{ method: "POST", body, onResponse: keep }] },
    (n) => `filer${n}:requester`,
  );

  const next = (request: autocannon.Request): autocannon.Request => ({
    ...request,
    path: `/v1/access-requests/${ids.pop()}/approve`,
  });
  // Fewer than were filed, because a connection prepares a request that it may never send.
  const amount = WRITES - 4 * CALLERS.length;
  const deciding = await load(
    { url, amount, requests: [{ method: "POST", setupRequest: next }] },
    (n) => `decider${n}:approver`,
  );
  report.table(
    ["Writes", "A second", "99th percentile, ms"],
    [
      ["Filing", filing.perSecond, filing.p99],
      ["Approving", deciding.perSecond, deciding.p99],
    ],
  );
}
