import { setTimeout as sleep } from "node:timers/promises";
import { callerOf, type Write } from "./caller.ts";
import { inflict, type Outage } from "./inflict.ts";
import { PEOPLE, ROUND_MS, type Round } from "./plan.ts";
import { KEEPER, settle } from "./settle.ts";
import type { Log } from "./stack/program.ts";
import { type Stack, startStack } from "./stack/stack.ts";
import { file, play } from "./story.ts";
import { type Sighting, watchTargets } from "./watch.ts";

/** Had both accesses before Daypass, asks for them like anyone else, and must keep them. */
export const STANDING = "user0";

/** A run whose faults are over. Its stack is still up, for the checks. */
export interface Run {
  stack: Stack;
  writes: Write[];
  outages: Outage[];
  sightings: Sighting[];
  stop(): Promise<void>;
}

/** Carries the plan out, and gives the workers time to catch up. `log` gets every program's output. */
export async function carryOut(plan: Round[], log: Log): Promise<Run> {
  await using started = new AsyncDisposableStack();
  const stack = started.adopt(await startStack(log), ({ stop }) => stop());
  for (const user of [...PEOPLE, KEEPER]) await stack.shop.addUser(user);
  await stack.shop.admin.query(`GRANT ${stack.shop.quotedRole} TO ${STANDING}`);
  stack.vpn.members.add(`vpn/${STANDING}`);
  const { sightings } = started.adopt(watchTargets(stack), ({ stop }) => stop());

  const writes: Write[] = [];
  const outages: Outage[] = [];
  const urls = stack.apis.map(({ url }) => url);
  const [one, other] = [callerOf(urls, writes), callerOf(urls.toReversed(), writes)];
  for (const scope of ["vpn", "shop"]) await file(one, KEEPER, { scope, break_glass: true });

  const playing: Promise<void>[] = [];
  // A round ends only when every part is back, so on a slow machine the run is longer and no different.
  for (const { faults, stories } of plan) {
    for (const story of stories) {
      const [first, second] = story.api === 0 ? [one, other] : [other, one];
      playing.push(sleep(story.atMs).then(() => play(story, first, second)));
    }
    const failing = faults.map(async (fault) => {
      await sleep(fault.atMs);
      log("fault", `${fault.part}: ${fault.way}, for ${(fault.forMs / 1000).toFixed(1)} s`);
      outages.push({ ...fault, ...(await inflict(stack, fault)) });
    });
    await Promise.all([...failing, sleep(ROUND_MS)]);
  }
  await Promise.all(playing);
  // Whatever is left undone, a check names.
  await settle(stack);

  const all = started.move();
  return { stack, writes, outages, sightings, stop: () => all.disposeAsync() };
}
