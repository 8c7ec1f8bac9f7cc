// Inflating and decoding a large project takes seconds, so it is done off the page.
import { nameOf } from "@/engine/files";
import { isArchiveName } from "@/engine/project/intake/archive";
import { type Intake, takeInArchive, takeInFiles } from "@/engine/project/intake/intake";
import { ARCHIVE_TOO_LARGE, MAX_ARCHIVE_BYTES, type Refusal } from "@/engine/project/limits";
import { serve } from "../../playground/run/serve";
import type { Picked } from "./picked";

const read = async (file: File) => new Uint8Array(await file.arrayBuffer());

serve(async (picked: Picked[]): Promise<Intake | Refusal> => {
  const [{ path, file }] = picked;
  if (picked.length === 1 && path === nameOf(path) && isArchiveName(path))
    return file.size > MAX_ARCHIVE_BYTES ? ARCHIVE_TOO_LARGE : takeInArchive(await read(file));
  return takeInFiles(picked.map(({ path, file }) => ({ path, size: file.size, read: () => read(file) })));
});
