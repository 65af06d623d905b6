"use client";

import { lazy, type ReactNode, useTransition } from "react";
import { Button } from "@/ui/button.tsx";
import { useOverlays } from "@/ui/overlays.tsx";
import { retry } from "./actions.ts";

const DiscardDialog = lazy(() => import("./discard-dialog.tsx"));
const NotRetriedDialog = lazy(() => import("./not-retried-dialog.tsx"));

const UNREACHABLE = "Daypass could not be reached. Check your connection and try again.";

/** A delivery, with its topic and receiver in words. */
export interface Described {
  id: string;
  topic: string;
  receiver: string;
}

export function DeliveryButtons(delivery: Described): ReactNode {
  const { openDialog, announce } = useOverlays();
  const [pending, start] = useTransition();

  async function retryNow(): Promise<void> {
    const result = await retry(delivery.id).catch(() => undefined);
    if (result?.ok) announce(`Trying ${delivery.receiver} again now`);
    else openDialog(<NotRetriedDialog why={result?.problem.detail ?? UNREACHABLE} />);
  }

  return (
    <>
      <Button size="small" aria-disabled={pending} onClick={() => pending || start(retryNow)}>
        Retry now
      </Button>
      <Button size="small" onClick={() => openDialog(<DiscardDialog {...delivery} />)}>
        Discard
      </Button>
    </>
  );
}
