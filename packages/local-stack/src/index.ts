export { type Cerbos, type CerbosOptions, startCerbos } from "./cerbos.ts";
export { cerbosBinary } from "./cerbos-binary.ts";
export { lockFolder } from "./folder-lock.ts";
export { assertPortFree, freePort } from "./ports.ts";
export { type Postgres, type PostgresOptions, startPostgres } from "./postgres.ts";
export { keptSecret } from "./secret.ts";
export { answersOk, type Supervised, supervise } from "./supervise.ts";
