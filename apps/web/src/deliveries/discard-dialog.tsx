"use client";

import { discardDelivery } from "@daypass/contract";
import type { ReactNode } from "react";
import { Form } from "@/form/form.tsx";
import { CheckboxField, SubmitButton, TextAreaField } from "@/form/inputs.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { useOverlays } from "@/ui/overlays.tsx";
import { discard } from "./actions.ts";
import type { Described } from "./delivery-buttons.tsx";

export default function DiscardDialog({ id, topic, receiver }: Described): ReactNode {
  const { closeDialog, announce } = useOverlays();
  return (
    <Dialog title="Discard this delivery">
      <div className="wrap-anywhere mb-4 rounded-lg border bg-subtle px-3 py-2.5 text-sm">
        <p className="font-medium">
          {topic} · {receiver}
        </p>
        <p className="text-muted">It will never be sent. The event behind it stays in the audit log.</p>
      </div>
      <Form
        schema={discardDelivery}
        defaultValues={{ reason: "", whole_queue: false }}
        submit={(body) => discard(id, body)}
        onDone={({ discarded }) => {
          closeDialog();
          announce(
            `Discarded ${discarded.toLocaleString("en")} ${discarded === 1 ? "delivery" : "deliveries"}`,
          );
        }}
        actions={
          <DialogActions>
            <SubmitButton variant="danger">Discard</SubmitButton>
          </DialogActions>
        }
      >
        <TextAreaField name="reason" label="Reason" />
        <CheckboxField
          name="whole_queue"
          label={`Also everything else that waits for ${receiver}`}
          hint="For a receiver that you have removed."
        />
      </Form>
    </Dialog>
  );
}
