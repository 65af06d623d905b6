import DataLoader from "dataloader";
import type { Database } from "../platform/database.ts";
import { findKnownPeople, type KnownPerson } from "./people/repository.ts";
import { findLiveSessions, type LiveSession } from "./sessions/repository.ts";
import { findTokensByHash, type PresentedToken } from "./tokens/repository.ts";

type Lookup<Row> = (key: string) => Promise<Row | undefined>;

/** What is stored about a bearer: a person by their subject, a session or a token by its secret's hash. */
export interface Lookups {
  person: Lookup<KnownPerson>;
  session: Lookup<LiveSession>;
  token: Lookup<PresentedToken>;
}

/**
 * Calls that arrive together share one query. Nothing is cached and no call joins a query that has been sent,
 * so each sees every cut-off from before it arrived.
 */
export function createLookups(db: Database, issuer: string): Lookups {
  return {
    person: batched("subject", (subjects) => findKnownPeople(db, issuer, subjects)),
    session: batched("secret_hash", (hashes) => findLiveSessions(db, hashes)),
    token: batched("secret_hash", (hashes) => findTokensByHash(db, hashes)),
  };
}

function batched<Key extends string, Row extends Record<Key, string>>(
  column: Key,
  find: (keys: string[]) => Promise<Row[]>,
): Lookup<Row> {
  const loader = new DataLoader<string, Row | undefined>(
    async (keys) => {
      const rows = new Map<string, Row>((await find([...new Set(keys)])).map((row) => [row[column], row]));
      return keys.map((key) => rows.get(key));
    },
    // The default is the next tick, which would come between any two sockets' calls.
    { cache: false, batchScheduleFn: setImmediate },
  );
  return (key) => loader.load(key);
}
