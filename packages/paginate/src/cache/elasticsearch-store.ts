import { checkOptions, TEXT } from "../list/check-options.ts";
import type { CacheStore } from "./store.ts";

/** What is used of the `Client` of `@elastic/elasticsearch` 8 or 9. */
export interface ElasticsearchClient {
  get(request: { index: string; id: string }, options: { ignore: number[] }): Promise<{ _source?: unknown }>;
  index(request: { index: string; id: string; document: object }): Promise<unknown>;
  deleteByQuery(request: {
    index: string;
    conflicts: "proceed";
    query: { range: { expires: { lt: number } } };
  }): Promise<unknown>;
  indices: {
    exists(request: { index: string }): Promise<boolean>;
    create(request: { index: string; mappings: typeof MAPPINGS }): Promise<unknown>;
  };
}

export interface ElasticsearchStoreOptions {
  /** Created if it is missing. Default `paginate-cache`. */
  readonly index?: string | undefined;
}

// Pages are only fetched by id, so nothing but the expiry is indexed.
const MAPPINGS = { dynamic: false, properties: { expires: { type: "long" } } } as const;
const SWEEP_MS = 60_000;

/** A store of one document a page. A read by id sees every write at once, without a refresh. */
export function elasticsearchStore(
  client: ElasticsearchClient,
  options: ElasticsearchStoreOptions = {},
): CacheStore {
  if (typeof client?.deleteByQuery !== "function") {
    throw new TypeError("elasticsearchStore takes a Client of @elastic/elasticsearch.");
  }
  checkOptions("elasticsearchStore", options, { index: TEXT });
  const { index = "paginate-cache" } = options;
  let hasIndex = false;
  let sweptAt = 0;

  async function ensureIndex(): Promise<void> {
    if (await client.indices.exists({ index })) return;
    await client.indices.create({ index, mappings: MAPPINGS }).catch(async (error) => {
      // Another request or process may have been first.
      if (!(await client.indices.exists({ index }))) throw error;
    });
  }

  return {
    get: async (id) => Object((await client.get({ index, id }, { ignore: [404] }))._source).value,
    async set(id, value, ttlMs) {
      if (!hasIndex) await ensureIndex();
      hasIndex = true;
      await client.index({ index, id, document: { value, expires: Date.now() + ttlMs } });
      if (Date.now() < sweptAt + SWEEP_MS) return;
      sweptAt = Date.now();
      // Elasticsearch expires nothing itself. No request waits for this, and a failure is left to the next.
      client
        .deleteByQuery({ index, conflicts: "proceed", query: { range: { expires: { lt: sweptAt } } } })
        .catch(() => {});
    },
  };
}
