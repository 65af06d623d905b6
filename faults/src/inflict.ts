import { setTimeout as sleep } from "node:timers/promises";
import type { Fault, Part, Way } from "./plan.ts";
import type { Program } from "./stack/program.ts";
import type { Stack } from "./stack/stack.ts";

/** A fault as it happened, by the clock: from when it had taken hold until its mending began. */
export interface Outage extends Pick<Fault, "part" | "way"> {
  from: number;
  to: number;
}

type Mend = () => unknown;

const BREAK: { [Of in Part]: (stack: Stack, way: Way<Of>) => Promise<Mend> | Mend } = {
  API: ({ apis }, way) => breakPrograms(apis, way),
  worker: ({ workers }, way) => breakPrograms(workers, way),

  async Postgres({ postgres, db }, way) {
    if (way === "drops every connection") {
      await db.query(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name LIKE 'daypass%'",
      );
      return () => {};
    }
    await (way === "crashes" ? postgres.crash() : postgres.stop());
    return postgres.start;
  },

  Cerbos({ cerbos }) {
    process.kill(cerbos.pid, "SIGSTOP");
    return () => process.kill(cerbos.pid, "SIGCONT");
  },

  "webhook target"({ vpn }, way) {
    const healthy = vpn.intercept;
    vpn.intercept = async ({ action, entitlement, user }) => {
      if (way === "hangs") return new Promise(() => {});
      if (way === "refuses") return 503;
      if (action === "check") return undefined;
      vpn.members[action === "grant" ? "add" : "delete"](`${entitlement}/${user}`);
      return 504;
    };
    return () => Object.assign(vpn, { intercept: healthy });
  },

  async "Postgres target"({ shop }) {
    await shop.lockOutBroker(true);
    return () => shop.lockOutBroker(false);
  },

  receiver({ receiver }, way) {
    receiver.fault = way;
    return () => Object.assign(receiver, { fault: undefined });
  },
};

/** Breaks one part, waits, and mends it. */
export async function inflict<Of extends Part>(
  stack: Stack,
  fault: Fault<Of>,
): Promise<{ from: number; to: number }> {
  const mend = await BREAK[fault.part](stack, fault.way);
  const from = Date.now();
  await sleep(fault.forMs);
  const to = Date.now();
  await mend();
  return { from, to };
}

async function breakPrograms(
  [first, second]: readonly [Program, Program],
  way: Way<"worker">,
): Promise<Mend> {
  const one = way.startsWith("the first") ? first : second;
  if (way.endsWith("hangs")) {
    one.signal("SIGSTOP");
    return () => one.signal("SIGCONT");
  }
  const victims = way.startsWith("both") ? [first, second] : [one];
  await Promise.all(victims.map((program) => program.kill()));
  return () => Promise.all(victims.map((program) => program.start()));
}
