import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "@/engine/limits";
import { decodeFile, MAX_FILE_BYTES } from "@/engine/project/decode";

const utf8 = (text) => Buffer.from(text);
const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();
const marked = (encode) => (text) => encode(`\ufeff${text}`);

const FORMS = [
  ["UTF-8", "without", utf8],
  ["UTF-8", "with", marked(utf8)],
  ["UTF-16LE", "without", littleEndian],
  ["UTF-16LE", "with", marked(littleEndian)],
  ["UTF-16BE", "without", bigEndian],
  ["UTF-16BE", "with", marked(bigEndian)],
];

describe.each(FORMS)("%s %s a mark", (encoding, _, encode) => {
  test.each([
    ["ASCII", "int x = 1;\r\n"],
    ["several scripts", "// Größe, размер, 大小 🙂\nint x;\n"],
    ["mostly Chinese, with zero low bytes", `// ${"一个三角形　".repeat(20)}\nint x;`],
  ])("%s", (_, text) => {
    expect(decodeFile(encode(text))).toEqual({ text, encoding });
  });

  test("the limit is on the text, not on the file", () => {
    expect(decodeFile(encode(" ".repeat(MAX_SOURCE_BYTES))).text).toHaveLength(MAX_SOURCE_BYTES);
    expect(decodeFile(encode(" ".repeat(MAX_SOURCE_BYTES + 1))).error).toContain("256 KiB");
  });
});

test("what is not UTF-8 is Windows-1252, also where that differs from Latin-1", () => {
  const bytes = Buffer.from("// \x93Gr\xf6\xdfe\x94 \x96 5 \x80 \x9f\nint\xa0x;", "latin1");
  expect(decodeFile(bytes)).toEqual({ text: "// “Größe” – 5 € Ÿ\nint\u00a0x;", encoding: "Windows-1252" });
});

test("an empty file is an empty program", () => {
  expect(decodeFile(new Uint8Array()).text).toBe("");
});

test("a stray control character is left for the parser", () => {
  expect(decodeFile(utf8("int x;\x1b")).text).toBe("int x;\x1b");
});

test.each([
  ["a PNG", Buffer.from("89504e470d0a1a0a0000000d49484452000002000000020008020000007b1a43ad00", "hex"), "binary"],
  ["SPIR-V", Buffer.from("03022307000001000b0008000d00000000000000", "hex"), "binary"],
  ["control characters", Buffer.alloc(100, 1), "binary"],
  ["UTF-32", Buffer.from("fffe000078000000", "hex"), "UTF-32"],
  ["UTF-16 that is cut short", marked(littleEndian)("int x;").subarray(0, -1), "cut short"],
  ["a huge file", Buffer.alloc(MAX_FILE_BYTES + 1), "too large"],
])("%s is refused", (_, bytes, reason) => {
  expect(decodeFile(bytes)).toEqual({ error: expect.stringContaining(reason) });
});

test("any bytes give an error, or text without a zero", () => {
  const decodes = (bytes) => {
    const file = decodeFile(bytes);
    return "error" in file || !file.text.includes("\0");
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 64 }), decodes), { seed: 1, numRuns: 2000 });
});
