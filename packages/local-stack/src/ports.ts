import { randomInt } from "node:crypto";
import { createServer } from "node:net";
import { errorCode } from "./error-code.ts";

export const LOOPBACK = "127.0.0.1";

const handedOut = new Set<number>();

/**
 * A loopback port that nothing listens on. It lies below the range that the kernel gives to outgoing
 * connections, so none of those takes it before a server starts on it, or between two starts.
 */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < 200; attempt++) {
    const port = randomInt(15_000, 32_000);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (!(await listenError(port, LOOPBACK))) return port;
  }
  throw new Error("No free port was found between 15000 and 32000.");
}

/** Throws an error that names `port` and its intended `user` unless a server could listen on it now. */
export async function assertPortFree(port: number, user: string, host: string = LOOPBACK): Promise<void> {
  const error = await listenError(port, host);
  // `localhost` would lead to a server on the IPv6 loopback before it led to ours.
  const rival = host === LOOPBACK ? await listenError(port, "::1") : undefined;
  if ([error, rival].some((found) => errorCode(found) === "EADDRINUSE")) {
    throw new Error(`Port ${port}, for ${user}, is in use. Stop what listens there, or choose another port.`);
  }
  if (error) throw new Error(`Port ${port} on ${host}, for ${user}, cannot be opened: ${error.message}`);
}

function listenError(port: number, host: string): Promise<Error | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once("error", resolve);
    server.listen({ port, host, exclusive: true }, () => server.close(() => resolve(undefined)));
  });
}
