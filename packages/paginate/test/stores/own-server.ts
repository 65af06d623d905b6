import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, supervise } from "@daypass/local-stack";

/** The path of a program that Debian does not package, if TEST_SERVERS_DIR says where those are. */
export const unpackaged = (program) =>
  process.env.TEST_SERVERS_DIR && join(process.env.TEST_SERVERS_DIR, program);

/** Starts a database server in a throwaway folder. `prepare` gives its command, and `ready` is given its port. */
export async function ownServer(name, prepare, ready) {
  const folder = mkdtempSync(join(tmpdir(), "paginate-server-"));
  const port = await freePort();
  const server = await supervise({ name, ...prepare(folder, port), scratch: [folder] });
  await server.until(() => ready(port));
  return { port, stop: () => server.stop().then(() => rmSync(folder, { recursive: true })) };
}
