export * from "./access-requests.ts";
export * from "./audit.ts";
export { type Client, createClient } from "./client.ts";
export { id } from "./input.ts";
export { TEXT_LIMITS } from "./limits.ts";
export * from "./me.ts";
export { type Page, pageOf } from "./page.ts";
export type { ClientOptions, ListQuery, Result } from "./transport.ts";
