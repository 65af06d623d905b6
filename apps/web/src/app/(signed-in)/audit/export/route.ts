import { auditExportFormat } from "@daypass/contract";
import { redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { apiClient } from "@/platform/api.ts";

/** Passes the API's export on as it arrives, so that a log of any length takes no more memory. */
export async function GET(request: NextRequest): Promise<Response> {
  const format = auditExportFormat.safeParse(request.nextUrl.searchParams.get("format") ?? "jsonl");
  if (!format.success) return new Response("format: Use jsonl or csv.", { status: 422 });

  const result = await (await apiClient()).auditEvents.export(format.data);
  if (!result.ok) {
    // That page sends them to sign in and gives them somewhere to come back to.
    if (result.problem.code === "unauthenticated") redirect("/audit");
    return new Response(`The export could not start. ${result.problem.detail}`, {
      status: result.problem.status,
    });
  }
  const passed = [...result.data.headers].filter(([name]) => /^content-(type|disposition)$/.test(name));
  return new Response(result.data.body, { headers: [...passed, ["cache-control", "no-store"]] });
}
