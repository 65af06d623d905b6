import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseAllDocuments } from "yaml";
import { run } from "./repository.ts";

/** The objects that `kubectl kustomize` renders from `folder`. */
export async function kustomize(folder) {
  // Some builds of kubectl first ask the current cluster for its version. This one is given a stand-in.
  const cluster = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  await once(cluster, "listening");
  const HOME = mkdtempSync(join(tmpdir(), "daypass-kubectl-"));
  const KUBECONFIG = join(HOME, "config");
  const config = {
    clusters: [{ name: "none", cluster: { server: `http://127.0.0.1:${cluster.address().port}` } }],
    contexts: [{ name: "none", context: { cluster: "none" } }],
    "current-context": "none",
  };
  try {
    writeFileSync(KUBECONFIG, JSON.stringify(config));
    const env = { PATH: process.env.PATH, HOME, KUBECONFIG };
    const rendered = await run("kubectl", ["kustomize", folder], { env });
    return parseAllDocuments(rendered).map((document) => document.toJS());
  } finally {
    cluster.close();
    rmSync(HOME, { recursive: true });
  }
}
