import type { Recorder } from "../audit/recorder.ts";
import type { Authorizer } from "../platform/authorizer.ts";
import type { Database } from "../platform/database.ts";
import type { Logger } from "../platform/logger.ts";
import type { Provider } from "./oidc/provider.ts";

/** What the services of this feature are given. */
export interface Dependencies {
  db: Database;
  log: Logger;
  authorizer: Authorizer;
  audit: Recorder;
  /** There is none in dev mode, and only there. */
  provider: Provider | undefined;
}
