import { useEffect, useState } from "react";
import { bytesOf, fileKind, nameOf, type ProjectFile } from "@/engine/files";
import { spellSize } from "@/engine/project/limits";
import styles from "./files.module.css";

const DUMPED_BYTES = 256;
const ROW_BYTES = 8;
const SPIRV_MAGIC = 0x07230203;

function describe(path: string, bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 8 && view.getUint32(0, true) === SPIRV_MAGIC) return `SPIR-V ${bytes[6]}.${bytes[5]}`;
  return fileKind(path) === "picture" ? "Not a picture that this browser can show" : "Data";
}

function dump(bytes: Uint8Array): string {
  const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
  const letter = (byte: number) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·");
  const rows = [];
  for (let at = 0; at < Math.min(bytes.length, DUMPED_BYTES); at += ROW_BYTES) {
    const row = Array.from(bytes.subarray(at, at + ROW_BYTES));
    const numbers = row.map((byte) => hex(byte, 2)).join(" ");
    rows.push(`${hex(at, 4)}  ${numbers.padEnd(3 * ROW_BYTES)} ${row.map(letter).join("")}`);
  }
  return rows.join("\n") + (bytes.length > DUMPED_BYTES ? "\n…" : "");
}

function Picture({ file, onFailure }: { file: ProjectFile; onFailure(): void }) {
  const [url, setUrl] = useState<string>();
  const [size, setSize] = useState("");
  useEffect(() => {
    // The browser goes by the content. The type only keeps the address from ever being shown as a page.
    const made = URL.createObjectURL(new Blob([bytesOf(file).slice()], { type: "image/png" }));
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [file]);
  return (
    <>
      <p>
        {size}
        {spellSize(file.content.length)}
      </p>
      {/* biome-ignore lint/performance/noImgElement: the picture is the reader's own, and no server can resize it */}
      <img
        src={url}
        alt={nameOf(file.path)}
        onLoad={({ currentTarget: image }) => setSize(`${image.naturalWidth} × ${image.naturalHeight} pixels, `)}
        onError={onFailure}
      />
    </>
  );
}

function Bytes({ file }: { file: ProjectFile }) {
  const bytes = bytesOf({ ...file, content: file.content.slice(0, DUMPED_BYTES + 1) });
  return (
    <>
      <p>
        {describe(file.path, bytes)}, {spellSize(file.content.length)}. The program reads it as it is.
      </p>
      <pre>{dump(bytes)}</pre>
    </>
  );
}

/** Stands in the editor's place for a file that cannot be edited. */
export function Preview({ file }: { file: ProjectFile }) {
  const [failed, setFailed] = useState<ProjectFile>();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard
    <section className={styles.preview} aria-label={`Preview of ${file.path}`} tabIndex={0}>
      {fileKind(file.path) === "picture" && failed !== file ? (
        <Picture key={file.path} file={file} onFailure={() => setFailed(file)} />
      ) : (
        <Bytes file={file} />
      )}
    </section>
  );
}
