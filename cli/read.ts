import { createReadStream } from "node:fs";
import { type DecodedFile, decodeFile, MAX_FILE_BYTES } from "../engine/project/decode";

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder. Name the files in it, such as FOLDER/*.cpp.",
  EACCES: "You may not read this file.",
};

/** The text of a file, or of standard input for "-". Reading stops at the limit, so an endless stream is refused too. */
export async function readProgram(path: string): Promise<DecodedFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { error: REASONS[code] ?? message };
  }
  return decodeFile(Buffer.concat(chunks));
}
