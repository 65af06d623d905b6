/** The value below which `fraction` of the samples lie. */
export function percentile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(fraction * sorted.length), sorted.length - 1)] ?? Number.NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export interface Rounds {
  readonly rounds: number;
  /** Rounds that run first and are not timed. */
  readonly warmUp?: number;
}

/**
 * Times each contender once a round, in milliseconds. They take turns, in an order that is shuffled each
 * round, so that other load on the machine and the wake of a slow one fall on all alike.
 */
export async function interleave(
  contenders: Readonly<Record<string, () => unknown>>,
  { rounds, warmUp = 0 }: Rounds,
): Promise<Record<string, number[]>> {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, samples: [] as number[] }));
  for (let round = -warmUp; round < rounds; round++) {
    const turns = entries.map((entry) => ({ entry, draw: Math.random() })).sort((a, b) => a.draw - b.draw);
    for (const { entry } of turns) {
      const start = performance.now();
      await entry.run();
      if (round >= 0) entry.samples.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, samples]));
}
