// Control characters, line separators, and the marks that reorder the text around them.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;

/** `text` on one line, with nothing that a terminal would act on. */
export function plainLine(text: string): string {
  return text.replace(UNSAFE, " ");
}

/** As {@link plainLine}, keeping the line breaks. */
export function plainLines(text: string): string {
  return text.split(/\r?\n/).map(plainLine).join("\n");
}
