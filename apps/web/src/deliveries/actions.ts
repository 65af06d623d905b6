"use server";

import type { Delivery, DiscardDelivery, Discarded, Result } from "@daypass/contract";
import { write } from "@/platform/api.ts";

export async function retry(id: string): Promise<Result<Delivery>> {
  return write((api) => api.deliveries.retry(id));
}

export async function discard(id: string, body: DiscardDelivery): Promise<Result<Discarded>> {
  return write((api) => api.deliveries.discard(id, body));
}
