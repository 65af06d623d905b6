// A parent for tests to kill: starts both servers, prints where they are, and stops them on SIGTERM.
import { startCerbos, startPostgres } from "../dist/index.js";

const [policyDir, dataDir] = process.argv.slice(2);
const postgres = await startPostgres({ dataDir });
const cerbos = await startCerbos({ policyDir });
process.on("SIGTERM", () => Promise.all([postgres.stop(), cerbos.stop()]));
console.log(JSON.stringify({ url: postgres.url, postgresPid: postgres.pid, cerbosPid: cerbos.pid }));
