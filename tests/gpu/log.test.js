import { describe, expect, test } from "vitest";
import { paint } from "@/engine/gpu/fragments/paint";
import { drawsUpTo } from "@/engine/gpu/geometry/scene";
import { Gpu } from "@/engine/gpu/gpu";
import { bound, clear, command, cover, dispatch, fragmentOf, readBack, region, sampler, upload } from "./shading.js";
import { finish, image, range, rect, view } from "./work.js";

const firstRed = ({ scene }) => paint(scene)[0];
const UNIFORM = fragmentOf("color = vec4(value / 255);", "layout(binding = 0) uniform Block { float value; };");
const ENDLESS = fragmentOf("float x = uv.x; while (x >= 0) x = fract(x * 3); color = vec4(x);");
const COUNT =
  "layout(local_size_x = 4) in; layout(binding = 0) buffer Data { uint values[]; }; void main() { values[gl_GlobalInvocationID.x] += gl_GlobalInvocationID.x; }";

describe("transfers", () => {
  const source = image("R8_UNORM", 4, 1);
  const filled = upload(source, Uint8Array.of(0, 100, 200, 250));
  const moved = (kind, to, area, more) =>
    readBack(
      [filled, command(kind, { from: region(source), to: region(to, { area }), ...more })],
      to,
      new Uint8Array(to.width),
    );

  test("a blit scales, filters and mirrors", () => {
    expect(moved("blit", image("R8_UNORM", 2, 1), rect(2, 1), { filter: "linear" })).toEqual([50, 225]);
    expect(moved("blit", image("R8_UNORM", 4, 1), rect(-4, 1, 4), { filter: "nearest" })).toEqual([250, 200, 100, 0]);
  });

  test("a blit converts, and a copy keeps the bits", () => {
    expect(moved("blit", image("R8_SRGB", 4, 1), rect(4, 1))).toEqual([0, 168, 229, 253]);
    expect(moved("copyImage", image("R8_SRGB", 5, 1), rect(4, 1, 1))).toEqual([0, 0, 100, 200, 250]);
  });

  test("rows and layers in a buffer may have gaps", () => {
    const layered = image("R8_UINT", 1, 2, { layers: 2 });
    const gapped = {
      ...upload(
        layered,
        Uint8Array.from({ length: 9 }, (_, i) => i),
      ),
      rowLength: 2,
      imageHeight: 3,
    };
    expect(readBack([gapped], layered, new Uint8Array(4))).toEqual([0, 2, 6, 8]);
  });

  test("a linear image is its memory, in both directions", () => {
    const [from, to] = [Uint8Array.of(1, 2), new Uint8Array(2)].map((linear) => image("R8_UINT", 2, 1, { linear }));
    const gpu = new Gpu();
    for (const first of [1, 7]) {
      from.linear[0] = first;
      gpu.submit([command("copyImage", { from: region(from), to: region(to) })]);
      expect([...to.linear]).toEqual([first, 2]);
    }
  });
});

describe("buffers", () => {
  const screen = image("R8G8B8A8_UNORM", 2);

  test("a draw keeps what its buffers held when it was submitted", () => {
    const [gpu, value] = [new Gpu(), Float32Array.of(10)];
    const drawn = cover(screen, UNIFORM, { bindings: bound({ buffer: range(value) }) });
    gpu.submit([drawn]);
    value[0] = 20;
    gpu.submit([drawn]);
    value[0] = 30;
    expect(firstRed(gpu.finish(screen))).toBe(20);
  });

  test("work sees what earlier work of its batch wrote", () => {
    const buffer = range(Float32Array.of(10));
    const drawn = cover(screen, UNIFORM, { bindings: bound({ buffer }) });
    const update = command("writeBuffer", { to: buffer, from: range(Float32Array.of(40)).bytes });
    expect(firstRed(finish([drawn, update, drawn], screen))).toBe(40);
  });

  test("a dispatch can give a draw its parameters", () => {
    const parameters = range(Uint32Array.of(3, 0, 0, 0));
    const writer = dispatch(
      "layout(binding = 0) buffer Data { uint values[]; }; void main() { values[1] = 5; }",
      bound({ buffer: parameters }),
    );
    const drawn = cover(screen, fragmentOf("color = vec4(1);"), {
      range: { commands: parameters, drawCount: 1, stride: 16 },
    });
    expect(drawsUpTo(finish([writer, drawn], screen).scene)).toMatchObject([{ count: 3, instanceCount: 5 }]);
  });

  test("a store past the range is dropped, with a warning", () => {
    const values = new Uint32Array(8);
    const { problems } = finish([dispatch(COUNT, bound({ buffer: { ...range(values), size: 24 } }), [2, 1, 1])]);
    expect([...values]).toEqual([0, 1, 2, 3, 4, 5, 0, 0]);
    expect(problems).toMatchObject([
      { id: "PG-buffer-out-of-range", message: expect.stringMatching(/byte 24.*24 bytes/) },
    ]);
  });

  test("a dispatch beyond the limit is refused", () => {
    const { problems } = finish([dispatch(COUNT, bound({ buffer: range(new Uint32Array(4)) }), [65535, 65535, 1], 5)]);
    expect(problems).toMatchObject([{ id: "PG-limit-gpu-work", severity: "error", span: { line: 5 } }]);
  });
});

describe("frames", () => {
  function frames(count, batchOf) {
    const gpu = new Gpu();
    const screens = [0, 1, 2].map(() => image("R8G8B8A8_UNORM", 2));
    for (let frame = 0; frame < count; frame++) {
      expect(gpu.submit(batchOf(frame, screens[frame % 3]))).toBeUndefined();
      gpu.present(screens[frame % 3]);
    }
    return gpu.finish();
  }
  const READER = fragmentOf("color = texture(tex, uv);", "layout(binding = 0) uniform sampler2D tex;");
  const showing = (screen, texture) => [
    clear(screen, { color: [0, 0, 0, 1] }),
    cover(screen, READER, { bindings: bound({ view: view(texture), sampler: sampler() }) }),
  ];

  test("what no shown pixel rests on never runs", () => {
    const shaderOf = (frame) => (frame < 7 ? ENDLESS : fragmentOf("color = vec4(1);"));
    const result = frames(8, (frame, screen) => [
      clear(screen, { color: [0, 0, 0, 1] }),
      cover(screen, shaderOf(frame)),
    ]);
    expect(result).toMatchObject({ problems: [], scene: { earlier: 0, width: 2, operations: { length: 2 } } });
    expect(firstRed(result)).toBe(255);
  });

  test("what the last frame keeps of earlier ones is painted too", () => {
    const textures = [0, 1].map(() => image("R8G8B8A8_UNORM", 2));
    const brighten = fragmentOf("color = texture(tex, uv) + 3 / 255.0;", "layout(binding = 0) uniform sampler2D tex;");
    const result = frames(8, (frame, screen) => {
      const [from, to] = frame % 2 ? textures : textures.toReversed();
      return [
        cover(to, brighten, { bindings: bound({ view: view(from), sampler: sampler() }) }),
        ...showing(screen, to),
      ];
    });
    expect(firstRed(result)).toBe(24);
    expect(drawsUpTo(result.scene)).toHaveLength(2);
  });

  test("a dispatch that stores every texel spares the earlier ones, and one that leaves some does not", () => {
    const storing = (body, texture, groups) =>
      dispatch(
        `layout(binding = 0, rgba8) uniform writeonly image2D to; void main() { ${body} }`,
        bound({ view: view(texture) }),
        groups,
      );
    const store = (value) => `imageStore(to, ivec2(gl_WorkGroupID).yx, vec4(${value} / 255.0));`;
    const [whole, partly] = [0, 1].map(() => image("R8G8B8A8_UNORM", 2));
    const endless = `float x = gl_WorkGroupID.x; while (x >= 0) x = fract(x * 3); ${store("x")}`;
    const spared = frames(2, (frame, screen) => [
      storing(frame ? store(9) : endless, whole, [2, 2, 1]),
      ...showing(screen, whole),
    ]);
    expect([spared.problems, firstRed(spared)]).toEqual([[], 9]);
    const last = "imageStore(to, ivec2(1), vec4(1));";
    const kept = frames(2, (frame, screen) => [
      storing(frame ? last : store(5), partly, [2, 2, 1]),
      ...showing(screen, partly),
    ]);
    expect(firstRed(kept)).toBe(5);
  });

  test("without a present, the picture is the image drawn into last", () => {
    const gpu = new Gpu();
    gpu.submit([cover(image("R8G8B8A8_UNORM", 5, 3), fragmentOf("color = vec4(1);"))]);
    expect(gpu.finish().scene).toMatchObject({ shown: "drawn", width: 5, height: 3 });
  });
});
