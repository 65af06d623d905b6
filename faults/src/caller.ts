import { setTimeout as sleep } from "node:timers/promises";
import { type AccessRequest, type Client, createClient, type Grant, type Result } from "@daypass/contract";

/** One attempt at a write, and what the client was told. */
export interface Write {
  /** The event that it asks for, such as `access_request.approved`. */
  action: string;
  actor: string;
  from: number;
  to: number;
  result: Result<AccessRequest | Grant>;
}

type Call<Data> = (client: Client) => Promise<Result<Data>>;

/** Each call gives the reply's data, or nothing if it was refused or never answered. */
export interface Caller {
  read<Data>(bearer: string, call: Call<Data>): Promise<Data | undefined>;
  write<Data extends AccessRequest | Grant>(
    bearer: string,
    action: string,
    call: Call<Data>,
  ): Promise<Data | undefined>;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;
const PATIENCE_MS = 150_000;

/** A client as behind a load balancer: what one API does not answer, it sends to the next. */
export function callerOf(urls: readonly string[], writes: Write[]): Caller {
  async function read<Data>(token: string, call: Call<Data>): Promise<Data | undefined> {
    const deadline = Date.now() + PATIENCE_MS;
    for (let pause = FIRST_RETRY_MS; Date.now() < deadline; pause = Math.min(pause * 2, LONGEST_RETRY_MS)) {
      for (const baseUrl of urls) {
        const result = await call(createClient({ baseUrl, token }));
        if (result.ok) return result.data;
        if (result.problem.code !== "unavailable") return undefined;
      }
      await sleep(pause);
    }
    return undefined;
  }

  return {
    read,
    write: (bearer, action, call) =>
      read(bearer, async (client) => {
        const from = Date.now();
        const result = await call(client);
        writes.push({ action, actor: bearer.replace(/:.*/, ""), from, to: Date.now(), result });
        return result;
      }),
  };
}
