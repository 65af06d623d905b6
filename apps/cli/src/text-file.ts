import { createReadStream } from "node:fs";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "This user may not read the file.",
};

/** UTF-8, or UTF-16 as Windows saves it. What is read here starts with ASCII, so two bytes tell which. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** The text of a file, or of standard input for `-`, piece by piece. */
export async function* streamTextFile(file: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const bytes of file === "-" ? process.stdin : createReadStream(file)) {
      decoder ??= new TextDecoder(encodingOf(bytes));
      yield decoder.decode(bytes, { stream: true });
    }
  } catch (error) {
    const code = error instanceof Error && "code" in error ? String(error.code) : "";
    throw new Error(`${file}: ${CAUSES[code] ?? String(error)}`);
  }
  if (decoder) yield decoder.decode();
}

/** The whole text of a file that has no business being longer than `maxLength`. */
export async function readTextFile(file: string, maxLength: number): Promise<string> {
  let text = "";
  for await (const piece of streamTextFile(file)) {
    text += piece;
    if (text.length > maxLength) throw new Error(`${file}: This file is too large to be the right one.`);
  }
  return text;
}
