export { type Cache, type CacheOptions, createCache, type NamedCache } from "./create-cache.ts";
export { type DiskStoreOptions, diskStore } from "./disk-store.ts";
export { type ElasticsearchStoreOptions, elasticsearchStore } from "./elasticsearch-store.ts";
export { type MemoryStoreOptions, memoryStore } from "./memory-store.ts";
export { redisStore } from "./redis-store.ts";
export type { CacheStore } from "./store.ts";
