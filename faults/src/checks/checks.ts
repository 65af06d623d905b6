import type { Run } from "../run.ts";
import { missingAccess, outlivingAccess } from "./access.ts";
import { brokenChain } from "./chain.ts";
import { wrongDeliveries } from "./deliveries.ts";
import { wrongEvents } from "./events.ts";
import { wrongReplies } from "./replies.ts";
import { needyPrograms } from "./survivors.ts";
import { lostWrites } from "./writes.ts";

/** What must hold after a run. Each check gives one sentence for each breach that it finds. */
export const CHECKS = {
  "every acknowledged write is there": lostWrites,
  "no write got a 500, or went through without Cerbos": wrongReplies,
  "each transition has exactly one event": wrongEvents,
  "the chain verifies": brokenChain,
  "every event was delivered": wrongDeliveries,
  "no access outlives its grant": outlivingAccess,
  "no access is taken away early": missingAccess,
  "nothing that was not killed needed a restart": needyPrograms,
} satisfies Record<string, (run: Run) => string[] | Promise<string[]>>;
