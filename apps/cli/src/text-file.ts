import { createReadStream } from "node:fs";
import { encodingOf } from "@daypass/contract";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "This user may not read the file.",
};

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
