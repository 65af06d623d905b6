"use client";

import { lazy, type ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { useOverlays } from "@/ui/overlays.tsx";
import type { RequestRow } from "./request-row.ts";

const DecideDialog = lazy(() => import("./decide-dialog.tsx"));

export function DecideButtons({ requests, inRow }: { requests: RequestRow[]; inRow?: boolean }): ReactNode {
  const { openDialog } = useOverlays();
  const size = inRow ? "small" : "normal";
  return (
    <>
      <Button
        variant={inRow ? "quiet" : "plain"}
        size={size}
        onClick={() => openDialog(<DecideDialog decision="deny" requests={requests} />)}
      >
        Deny
      </Button>
      <Button
        variant={inRow ? "plain" : "primary"}
        size={size}
        onClick={() => openDialog(<DecideDialog decision="approve" requests={requests} />)}
      >
        Approve
      </Button>
    </>
  );
}
