import { resolve } from "node:path";

/** A file of the product. A checkout, the npm package and the image all have the same layout. */
export function productPath(path: string): string {
  return resolve(import.meta.dirname, "../../../..", path);
}
