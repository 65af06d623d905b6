import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { interleave, median, percentile } from "../measure.ts";
import type { Report } from "../report.ts";
import { inRepository, type Server, textOf } from "./programs.ts";

/** The list page as an approver gets it: the time until its last byte, and the scripts that it loads. */
export async function measurePage(report: Report, web: Server): Promise<void> {
  report.step("Rendering the list page");
  const page = (): Promise<string> =>
    textOf(`${web.url}/access-requests`, {
      headers: { cookie: "daypass_dev_user=bob:approver" },
      redirect: "manual",
    });
  const { page: times = [] } = await interleave({ page }, { rounds: 200, warmUp: 50 });

  // What every page of a Next.js app loads, an empty one too. Polyfills are for browsers that we do not have.
  const manifest = JSON.parse(
    await readFile(inRepository("apps/web/.next/standalone/apps/web/.next/build-manifest.json"), "utf8"),
  );
  const scripts = new Set((await page()).match(/static\/[\w./~-]+\.js/g)).difference(
    new Set(manifest.polyfillFiles),
  );
  const size = { framework: 0, ours: 0 };
  for (const script of scripts) {
    const kilobytes = gzipSync(await textOf(`${web.url}/_next/${script}`, {})).length / 1000;
    size[manifest.rootMainFiles.includes(script) ? "framework" : "ours"] += kilobytes;
  }
  report.table(
    [
      "The list page",
      "Median, ms",
      "99th percentile, ms",
      "Next.js itself, kB gzipped",
      "Beyond that, kB gzipped",
    ],
    [["`/access-requests`", median(times), percentile(times, 0.99), size.framework, size.ours]],
  );
  report.target("the list page's JavaScript beyond Next.js's own, kB gzipped", size.ours, { atMost: 60 });
}
