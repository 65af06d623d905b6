import { redirect } from "next/navigation";
import { viewer } from "@/platform/viewer.ts";
import { WAITING_PATH } from "@/requests/waiting.ts";

/** An approver lands on what waits for them, and anyone else on their own requests. */
export default async function StartPage(): Promise<never> {
  const me = await viewer();
  redirect(me.ok && me.data.can.decide ? WAITING_PATH : "/access-requests");
}
