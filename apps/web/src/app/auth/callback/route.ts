import { notFound, redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { apiClient } from "@/platform/api.ts";
import { settings } from "@/platform/settings.ts";
import { takeAttempt } from "@/session/attempts.ts";
import { keepSession, sessionToken } from "@/session/session.ts";
import { keepTrouble } from "@/session/trouble.ts";

/** Where the provider sends the browser back. The API checks its answer, and gives a session for it. */
export async function GET(request: NextRequest): Promise<never> {
  const { search, searchParams } = request.nextUrl;
  if (settings().AUTH_MODE !== "oidc") notFound();

  const earlierSession = await sessionToken();
  const begun = await takeAttempt(searchParams.get("state") ?? "");
  if (!begun) {
    // The Back button leads here after a sign-in that went well.
    if (earlierSession) redirect("/");
    redirect(await keepTrouble("This sign-in took too long, or began in another browser. Sign in again."));
  }

  const { sessions } = await apiClient();
  const created = await sessions.create({ attempt: begun.attempt, query: search });
  if (!created.ok) redirect(await keepTrouble(created.problem.detail, begun.next));
  // Its cookie is about to be replaced, after which nobody could sign it out.
  if (earlierSession) await sessions.end();
  await keepSession(created.data);
  redirect(begun.next);
}
