/**
 * Text as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. It gives undefined
 * for anything else, since a legacy code page cannot be told from its bytes.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** JSON and YAML start with an ASCII character, so a zero byte beside it shows UTF-16 with no mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
