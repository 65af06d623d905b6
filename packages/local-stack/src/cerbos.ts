import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { cerbosBinary } from "./cerbos-binary.ts";
import { assertPortFree, freePort, LOOPBACK } from "./ports.ts";
import { answersOk, type Supervised, supervise } from "./supervise.ts";

export interface CerbosOptions {
  policyDir: string;
  /** The gRPC port; a free one by default. */
  port?: number | undefined;
  /** Reload the policies when they are edited. */
  watch?: boolean | undefined;
  /** Gets its warnings and errors. */
  onLine?: ((line: string) => void) | undefined;
}

export interface Cerbos extends Pick<Supervised, "pid" | "ended" | "stop"> {
  /** `host:port` of its gRPC API, which has no TLS. */
  address: string;
  port: number;
}

/** Starts Cerbos on loopback with this package's `cerbos.yaml`, and resolves once it answers. */
export async function startCerbos(options: CerbosOptions): Promise<Cerbos> {
  if (!existsSync(options.policyDir)) throw new Error(`There is no policy folder ${options.policyDir}.`);
  const port = options.port ?? (await freePort());
  await assertPortFree(port, "Cerbos");
  const address = `${LOOPBACK}:${port}`;
  const httpAddress = `${LOOPBACK}:${await freePort()}`;
  const { pid, ended, stop, until } = await supervise({
    name: "Cerbos",
    command: cerbosBinary(),
    args: [
      "server",
      "--log-level=warn",
      `--config=${resolve(import.meta.dirname, "../cerbos.yaml")}`,
      `--set=server.grpcListenAddr=${address}`,
      `--set=server.httpListenAddr=${httpAddress}`,
      // `--set` splits its value at commas, so the folder is not named but entered.
      "--set=storage.disk.directory=.",
      `--set=storage.disk.watchForChanges=${options.watch ?? false}`,
    ],
    cwd: options.policyDir,
    // Nothing is inherited: CERBOS_* would override the store, and OTEL_* is meant for our own programs.
    env: {},
    onLine: options.onLine,
  });
  await until(() => answersOk(`http://${httpAddress}/_cerbos/health`));
  return { address, port, pid, ended, stop };
}
