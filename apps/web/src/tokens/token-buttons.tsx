"use client";

import { Plus } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { useOverlays } from "@/ui/overlays.tsx";

const NewTokenDialog = lazy(() => import("./new-token-dialog.tsx"));
const RevokeDialog = lazy(() => import("./revoke-dialog.tsx"));

export function NewTokenButton(): ReactNode {
  const { openDialog } = useOverlays();
  return (
    <Button variant="primary" onClick={() => openDialog(<NewTokenDialog />)}>
      <Plus /> New token
    </Button>
  );
}

export function RevokeButton({ id, name }: { id: string; name: string }): ReactNode {
  const { openDialog } = useOverlays();
  return (
    <Button size="small" onClick={() => openDialog(<RevokeDialog id={id} name={name} />)}>
      Revoke
    </Button>
  );
}
