/**
 * The encoding of a body or a file: UTF-8, or UTF-16 as Windows saves it. JSON, YAML, CSV and PEM start with an
 * ASCII character, so a zero byte beside it shows UTF-16 with no mark.
 */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
