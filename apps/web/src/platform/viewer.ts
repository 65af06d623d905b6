import type { Me, Result } from "@daypass/contract";
import { cache } from "react";
import { read } from "./api.ts";

/** Who is looking and what is open to them. The layout and the page share one call. */
export const viewer = cache((): Promise<Result<Me>> => read((api) => api.me()));
