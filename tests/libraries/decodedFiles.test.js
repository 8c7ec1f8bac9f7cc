import { encode } from "fast-png";
import { expect, test, vi } from "vitest";
import { DecodedFiles } from "@/engine/libraries/decodedFiles";
import { runFiles } from "./support";

const main = (channels) => `int main() {
  int width;
  stbi_uc* samples = stbi_load("a.png", &width, nullptr, nullptr, ${channels});
  tinyobj::ObjReader reader;
  reader.ParseFromFile("a.obj");
  printf("%d %d %g %g", samples[0], samples[3], reader.GetAttrib().vertices[0], reader.GetMaterials()[0].diffuse[0]);
  samples[0] = 99;
}`;

const files = ({ channels = 4, red = 10, x = 1, diffuse = 0.5 }) => ({
  "main.cpp": main(channels),
  "a.png": encode({ width: 2, height: 1, channels: 3, data: Uint8Array.of(red, 2, 3, 4, 5, 6) }),
  "a.obj": `mtllib a.mtl\nv ${x} 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n`,
  "a.mtl": `newmtl paint\nKd ${diffuse} 0 0\n`,
});

test("a picture or a model is decoded again only when it has changed", async () => {
  const { get } = DecodedFiles.prototype;
  let decoded = [];
  const spy = vi.spyOn(DecodedFiles.prototype, "get").mockImplementation(function (file, decode, isCurrent) {
    const noted = () => decoded.push(file[0] === 0x89 ? "picture" : "model") && decode();
    return get.call(this, file, noted, isCurrent);
  });
  const seen = [];
  for (const change of [{}, {}, { channels: 3 }, { red: 11 }, { x: 2 }, { diffuse: 0.25 }]) {
    decoded = [];
    const { output } = await runFiles(files(change));
    seen.push([output, ...decoded]);
  }
  spy.mockRestore();
  expect(seen).toEqual([
    ["10 255 1 0.5", "picture", "model"],
    ["10 255 1 0.5"],
    ["10 4 1 0.5"],
    ["11 255 1 0.5", "picture"],
    ["10 255 2 0.5", "model"],
    ["10 255 1 0.25", "model"],
  ]);
});
