import { setTimeout as sleep } from "node:timers/promises";
import type { Stack } from "./stack/stack.ts";

/** Who had what in the targets, as `scope/user`, at some moment between `from` and `to`. */
export interface Sighting {
  from: number;
  to: number;
  access: Set<string>;
}

export interface Watch {
  sightings: Sighting[];
  stop(): Promise<void>;
}

const EVERY_MS = 100;

/** Keeps looking at the targets themselves, so that a wrong access shows even if it is gone by the end. */
export function watchTargets({ vpn, shop }: Stack): Watch {
  const sightings: Sighting[] = [];
  let watching = true;
  async function keepLooking(): Promise<void> {
    while (watching) {
      const from = Date.now();
      const inShop = (await shop.members()).map((user) => `shop/${user}`);
      sightings.push({ from, access: new Set([...inShop, ...vpn.members]), to: Date.now() });
      await sleep(EVERY_MS);
    }
  }
  const looking = keepLooking();
  return {
    sightings,
    stop() {
      watching = false;
      return looking;
    },
  };
}
