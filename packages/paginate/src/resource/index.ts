export { defineResource, type Resource } from "./define-resource.ts";
export type { Action, Call, ResourceOptions } from "./options.ts";
