// Starts the production build, beside which the build puts this file. Next's own entry point reads
// HOSTNAME and PORT and listens on every interface by default; Daypass reads HOST and WEB_PORT.
const { env } = process;
const port = env.WEB_PORT?.trim() || "3000";
if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65_535) {
  console.error("The web cannot start:\n  WEB_PORT: Use a port from 1 to 65535.");
  process.exit(1);
}
env.PORT = port;
env.HOSTNAME = env.HOST?.trim() || "127.0.0.1";
await import("./server.js");
