import {
  Ban,
  CalendarClock,
  Check,
  CircleDot,
  Eye,
  FilePlus2,
  KeyRound,
  Lock,
  LockOpen,
  LogIn,
  type LucideIcon,
  RotateCw,
  ShieldX,
  SquareTerminal,
  TimerOff,
  Trash2,
  TriangleAlert,
  Undo2,
  UserCheck,
  UserX,
  Wrench,
  X,
} from "lucide-react";
import type { Tone } from "@/ui/badge.tsx";

export interface ActionWords {
  /** A heading in the audit log. */
  label: string;
  /** What follows a person's name in a timeline. */
  byPerson?: string;
  /** A sentence for when Daypass did it by itself. */
  bySystem?: string;
  tone: Tone;
  icon: LucideIcon;
}

// biome-ignore format: one action a line reads as the table that it is.
const ACTIONS: Record<string, ActionWords> = {
  "access_request.created": { label: "Request filed", byPerson: "filed this request", tone: "neutral", icon: FilePlus2 },
  "access_request.approval_added": { label: "Approval added", byPerson: "added an approval", tone: "good", icon: Check },
  "access_request.approved": { label: "Request approved", byPerson: "approved it", bySystem: "Approved automatically", tone: "good", icon: Check },
  "access_request.denied": { label: "Request denied", byPerson: "denied it", tone: "bad", icon: X },
  "access_request.cancelled": { label: "Request cancelled", byPerson: "cancelled it", tone: "neutral", icon: Ban },
  "access_request.lapsed": { label: "Request lapsed", bySystem: "Lapsed, since nobody decided in time", tone: "neutral", icon: TimerOff },
  "access_request.refused": { label: "Request change refused", byPerson: "tried a change that was refused", tone: "bad", icon: ShieldX },
  "grant.created": { label: "Grant created", tone: "neutral", icon: KeyRound },
  "grant.started": { label: "Scheduled start came", tone: "neutral", icon: CalendarClock },
  "grant.activated": { label: "Access started", tone: "good", icon: LockOpen },
  "grant.revoked": { label: "Access revoked", byPerson: "ended the access early", tone: "bad", icon: Undo2 },
  "grant.expired": { label: "Time ran out", tone: "neutral", icon: TimerOff },
  "grant.ended": { label: "Access ended", tone: "neutral", icon: Lock },
  "grant.reviewed": { label: "Break-glass reviewed", byPerson: "reviewed this break-glass access", tone: "good", icon: Eye },
  "grant.failed": { label: "Target failed", bySystem: "The target failed, and Daypass keeps trying", tone: "warn", icon: TriangleAlert },
  "grant.overdue": { label: "Revocation overdue", tone: "bad", icon: TriangleAlert },
  "grant.drift_detected": { label: "Drift found", bySystem: "The target was found to differ from this grant", tone: "warn", icon: TriangleAlert },
  "grant.drift_repaired": { label: "Drift repaired", bySystem: "The target was put right", tone: "warn", icon: Wrench },
  "grant.refused": { label: "Grant change refused", byPerson: "tried a change that was refused", tone: "bad", icon: ShieldX },
  "delivery.retried": { label: "Delivery retried", tone: "neutral", icon: RotateCw },
  "delivery.discarded": { label: "Delivery discarded", tone: "warn", icon: Trash2 },
  "delivery.refused": { label: "Delivery change refused", tone: "bad", icon: ShieldX },
  "person.signed_in": { label: "Signed in", tone: "neutral", icon: LogIn },
  "person.cut_off": { label: "Person cut off", tone: "bad", icon: UserX },
  "person.restored": { label: "Person restored", tone: "good", icon: UserCheck },
  "person.refused": { label: "Person change refused", tone: "bad", icon: ShieldX },
  "api_token.created": { label: "Token created", tone: "neutral", icon: SquareTerminal },
  "api_token.revoked": { label: "Token revoked", tone: "neutral", icon: Ban },
  "api_token.refused": { label: "Token change refused", tone: "bad", icon: ShieldX },
};

export const ACTION_OPTIONS = Object.entries(ACTIONS).map(([value, { label }]) => ({ value, label }));

/** An action that is not listed here still shows, under its own name. */
export function actionInWords(action: string): ActionWords {
  return ACTIONS[action] ?? { label: action, tone: "neutral", icon: CircleDot };
}
