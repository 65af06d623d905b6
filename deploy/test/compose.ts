import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cerbosBinary, freePort, startPostgres, supervise } from "@daypass/local-stack";
import pg from "pg";
import { parse } from "yaml";
import { read, root } from "./repository.ts";

/** The Compose file, as it reads in a shell that has only the variables in `shell`. */
export function readCompose(shell = {}) {
  const text = read("docker-compose.yml").replace(
    /\$\{(\w+):-([^}]*)\}/g,
    (_, name, or) => shell[name] ?? or,
  );
  const compose = parse(text, { merge: true });
  for (const service of Object.values(compose.services)) {
    const entries = Object.entries(service.environment ?? {}).map(([name, value]) => [
      name,
      value ?? shell[name],
    ]);
    service.environment = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  return compose;
}

/**
 * `docker compose up --wait` with no engine: each service's own command, settings and health check, in the
 * order of `depends_on`. Addresses become loopback with free ports, and volumes become folders. The
 * included PostgreSQL and Cerbos stand in for their images, and the ports in `standIns` for the rest.
 */
export async function composeUp({ image, scratch, shell, standIns, stops }) {
  const { services } = readCompose(shell);
  const ports = new Map();
  for (const port of ["3000", "3592", "3593", "4318", "5432", "8080", "8081"])
    ports.set(port, standIns[port] ?? (await freePort()));
  const hosts = new RegExp(
    `(?<![\\w.-])(?:(${Object.keys(services).join("|")}|localhost):(?=\\d)|0\\.0\\.0\\.0)`,
    "g",
  );
  const onLoopback = (value) =>
    String(value)
      .replace(/(?<=^|:)\d{4}\b/g, (port) => ports.get(port) ?? port)
      .replace(hosts, (_, host) => (host ? "127.0.0.1:" : "127.0.0.1"));

  function localizerFor(name) {
    const mounts = (services[name].volumes ?? []).map((volume) => volume.split(":"));
    const local = (value) =>
      mounts.reduce(
        (text, [source, target]) => (text.includes(target) ? text.replaceAll(target, mount(source)) : text),
        onLoopback(value),
      );
    function mount(source) {
      if (!source.startsWith(".")) {
        mkdirSync(join(scratch, source), { recursive: true });
        return join(scratch, source);
      }
      if (statSync(join(root, source)).isDirectory()) return join(root, source);
      const copy = join(scratch, source.replaceAll("/", "_"));
      writeFileSync(copy, local(readFileSync(join(root, source), "utf8")));
      return copy;
    }
    return local;
  }

  async function startDatabase({ environment }) {
    const server = await startPostgres({ port: ports.get("5432") });
    stops.push(server.stop);
    const client = new pg.Client(server.url);
    await client.connect();
    await client.query(`CREATE DATABASE ${environment.POSTGRES_DB}`);
    await client.query(`ALTER ROLE postgres PASSWORD '${environment.POSTGRES_PASSWORD}'`);
    await client.end();
    return server;
  }

  async function start(name) {
    const service = services[name];
    await Promise.all(Object.keys(service.depends_on ?? {}).map(up));
    if (name === "postgres") return startDatabase(service);

    const local = localizerFor(name);
    const settings = Object.entries({ ...(service.build ? image.env : {}), ...service.environment });
    const options = {
      cwd: image.cwd,
      env: Object.fromEntries(settings.map(([key, value]) => [key, local(value)])),
    };
    const programs = { node: process.execPath, "/cerbos": cerbosBinary() };
    const [program, ...args] = name === "cerbos" ? ["/cerbos", ...service.command] : service.command;
    const log = [];
    const container = await supervise({
      name,
      command: programs[program],
      args: args.map(local),
      onLine: (line) => log.push(line),
      ...options,
    });
    stops.push(container.stop);
    if (service.healthcheck) {
      const [, probe, ...probeArgs] = service.healthcheck.test;
      const isHealthy = () => spawnSync(programs[probe], probeArgs.map(local), options).status === 0;
      await container.until(isHealthy);
      return { ...container, log, isHealthy };
    }
    const error = await container.ended;
    if (error) throw error;
    return { ...container, log };
  }

  const started = {};
  const up = (name) => (started[name] ??= start(name));
  const names = Object.keys(services).filter((name) => !services[name].profiles);
  const containers = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await up(name)])));
  return { containers, portOf: (port) => ports.get(String(port)) };
}
