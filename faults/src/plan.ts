import * as fc from "fast-check";

export const ROUND_MS = 20_000;
const STORIES_A_ROUND = 100;

/** Few enough that their grants often overlap, and enough that most are alone. */
export const PEOPLE = Array.from({ length: 24 }, (_, index) => `user${index}`);

/** How each part can fail, and for how long at most. The longest outlast the timeouts that they test. */
const WAYS = {
  API: { "both are killed": 2000, "the first is killed": 5000, "the second is killed": 5000 },
  worker: {
    "both are killed": 3000,
    "the first is killed": 5000,
    "the second is killed": 5000,
    "the first hangs": 15_000,
    "the second hangs": 15_000,
  },
  Postgres: { crashes: 2000, restarts: 2000, "drops every connection": 0 },
  Cerbos: { hangs: 4000 },
  "webhook target": { "acts, then fails": 5000, refuses: 8000, hangs: 12_000 },
  "Postgres target": { refuses: 6000 },
  receiver: { refuses: 6000, "asks for a pause": 4000, hangs: 12_000 },
};

export type Part = keyof typeof WAYS;
export type Way<Of extends Part> = keyof (typeof WAYS)[Of] & string;
export type Fault<Of extends Part = Part> = {
  [Each in Of]: { part: Each; way: Way<Each>; atMs: number; forMs: number };
}[Of];

const story = fc.record({
  user: fc.constantFrom(...PEOPLE),
  scope: fc.constantFrom("vpn", "shop"),
  start: fc.constantFrom("on approval", "on approval", "on approval", "scheduled", "break-glass"),
  decision: fc.constantFrom("approve", "approve", "approve", "race", "deny", "cancel", "refuse", "none"),
  lastsMs: fc.integer({ min: 1000, max: 6000 }),
  revokeAfterMs: fc.option(fc.nat(2000), { freq: 2 }),
  api: fc.nat(1),
});

/** One request, from its filing to the end of its grant. */
export type Story = (typeof story extends fc.Arbitrary<infer Drawn> ? Drawn : never) & { atMs: number };

/** Its times count from its own start. */
export interface Round {
  faults: Fault[];
  stories: Story[];
}

/** The seed fixes what happens and when. Where each process is at that moment is up to the machine. */
export async function planOf(seed: number, rounds: number): Promise<Round[]> {
  const stories = fc
    .array(story, { minLength: STORIES_A_ROUND, maxLength: STORIES_A_ROUND })
    .map((drawn) => drawn.map((each, index) => ({ ...each, atMs: (index * ROUND_MS) / STORIES_A_ROUND })));
  const plan = fc.tuple(
    ...Array.from({ length: rounds }, (_, round) => fc.record({ faults: faultsOf(round, rounds), stories })),
  );
  const [drawn = []] = await fc.sample<Round[]>(plan, { seed, numRuns: 1, plugins: [fc.unbiased()] });
  return drawn;
}

/**
 * Each part fails once a round, so faults overlap. The first round takes each part's first way. The last kills
 * no API and no worker, since a restart would hide one that another fault had left stuck.
 */
function faultsOf(round: number, rounds: number): fc.Arbitrary<Fault[]> {
  const spared = round === rounds - 1 ? ["API", "worker"] : [];
  const parts = Object.entries(WAYS).filter(([part]) => !spared.includes(part));
  return fc.tuple(
    ...parts.map(([part, ways]) =>
      fc
        .tuple(
          fc.constantFrom(...Object.entries(ways).slice(0, round === 0 ? 1 : undefined)),
          fc.nat(100),
          fc.nat(100),
        )
        .map(([[way, longestMs], length, place]) => {
          const forMs = Math.round(longestMs * (0.5 + length / 200));
          const atMs = 1000 + Math.round(((ROUND_MS - 2000 - forMs) * place) / 100);
          // Object.entries forgets which way belongs to which part.
          return { part, way, atMs, forMs } as Fault;
        }),
    ),
  );
}
