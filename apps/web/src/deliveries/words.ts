import type { Delivery } from "@daypass/contract";
import { actionInWords } from "@/audit/action-words.ts";

const NOTICES: Record<string, string> = {
  filed: "Request waits for a decision",
  approved: "Request approved",
  denied: "Request denied",
  lapsed: "Request lapsed",
  cancelled: "Request cancelled",
  break_glass: "Break-glass used",
  expiring: "Access ends soon",
  ended: "Access ended",
  overdue: "Revocation overdue",
};

const RECEIVERS: Record<string, string> = {
  email: "Email",
  slack: "Slack",
  nats: "NATS",
  webhook: "Webhook",
};

export function topicInWords({ topic }: Delivery): string {
  return NOTICES[topic] ?? actionInWords(topic).label;
}

/** `webhook:siem` is "Webhook siem". */
export function receiverInWords({ receiver }: Delivery): string {
  const [type = "", ...name] = receiver.split(":");
  return [RECEIVERS[type] ?? type, ...name].join(" ");
}
