// What a blank draw's warning quotes from its shaders, and the hints about a picture that is there but wrong.
import { describe, expect, test } from "vitest";
import { explainScene } from "@/engine/explain/explain";
import { Gpu } from "@/engine/gpu/gpu";
import { run } from "@/engine/run";
import { CAMERA, CULL_BACK, DRAW_INDEXED, program, transform } from "../gpu/programs.js";
import { bound, COVER, command, cover, fragmentOf, region, sampler, upload } from "../gpu/shading.js";
import { attribute, draw, image, range, view } from "../gpu/work.js";
import { edited, fixture, runPrepared } from "../projects/cases.js";
import { shaderFrom } from "../shaders/support.js";

const spell = ({ id, span, message, fix }) => `${id} ${span.line}: ${message} ${fix}`;
const only = (pattern) => [expect.stringMatching(pattern)];

function remarksOn(work, screen = work.at(-1).target.colors[0].image, pictures = []) {
  const gpu = new Gpu();
  gpu.submit(work.map((each, step) => ({ ...each, step })));
  return explainScene(gpu.finish(screen).scene, pictures).map(spell);
}

describe("a position is followed back", () => {
  const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const ZEROS = new Array(16).fill(0);
  const PERSPECTIVE = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -0.1, 0];
  const BACK = IDENTITY.with(14, -5);
  /** The body begins on line 4. */
  const placed = (body, first = IDENTITY, second = IDENTITY, size = 1) =>
    remarksOn([
      draw({
        vertex: shaderFrom(
          "vert",
          `struct Node { mat4 world; }; layout(binding = 0) uniform Scene { mat4 first; Node nodes[1]; float size, unit; };
          layout(location = 0) in vec2 at; layout(location = 0) out vec2 uv; vec4 lift(vec2 p) { return vec4(p, 0.5, 1); }
          void main() { ${body} }`,
        ),
        fragment: fragmentOf("color = vec4(1);"),
        bindings: bound({ buffer: { ...range(Float32Array.of(...first, ...second, size, 1)), filledOn: 77 } }),
        attributes: [attribute(0, "R32G32_SFLOAT", Float32Array.of(-1, -1, 1, -1, 0, 1))],
      }),
    ]);

  test.each([
    [
      "to a zero matrix in an array",
      ["gl_Position = nodes[0].world * lift(at);", IDENTITY, ZEROS],
      /`nodes\[0\].world`.*all zeros.*filled on line 77.*mat4\(1.0f\)/,
    ],
    [
      "past a zero matrix that it does not use",
      ["uv = (first * lift(at)).xy;\ngl_Position = lift(at * size);", ZEROS, IDENTITY, 0],
      /zero-area.*Line 5 gives.*`size = 0`, from `Scene`/,
    ],
    [
      "to a matrix of the shader's own",
      ["mat4 own = mat4(0);\ngl_Position = own * lift(at);"],
      /On line 4 the matrix `own` is all zeros/,
    ],
    [
      "to a NaN in a buffer",
      ["gl_Position = first * lift(at);", IDENTITY.with(0, Number.NaN)],
      /reads `first = \[\(NaN, 0.*glm::lookAt/,
    ],
    [
      "past a NaN that it does not use",
      ["uv.x = sqrt(-size);\nvec2 n = normalize(at - at);\ngl_Position = lift(n);"],
      /Line 5 computes `normalize\(0, 0\)`/,
    ],
    [
      "to a division by a uniform",
      ["gl_Position = lift(at / size);", IDENTITY, IDENTITY, 0],
      /computes `\(-1, -1\) \/ \(0, 0\)`.*`size = 0`/,
    ],
    [
      "to a w of 0 before a projection",
      ["gl_Position = first * vec4(at, -1, 0);", PERSPECTIVE.with(10, -1.1)],
      /transforms `\(-1, -1, -1, 0\)`, whose w is 0/,
    ],
    [
      "to factors in the wrong order",
      ["gl_Position = nodes[0].world * first * lift(at);", PERSPECTIVE, BACK],
      /projection on the right/,
    ],
    ["to a path that assigns none", ["if (size > 2) gl_Position = lift(at);"], /never assigns `gl_Position`/],
  ])("%s", (_, given, pattern) => {
    expect(placed(...given)).toEqual(only(pattern));
  });
});

describe("a fragment is followed back", () => {
  const BLOCK = "layout(binding = 0) uniform Look { float opacity, cutoff; } look;";
  const bindings = bound({ buffer: range(Float32Array.of(0, 2)) });
  const { state } = draw({});
  const OVER = {
    blendEnable: true,
    blendEquation: {
      ...state.blendEquation,
      srcColorBlendFactor: "VK_BLEND_FACTOR_SRC_ALPHA",
      dstColorBlendFactor: "VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA",
    },
  };
  const shaded = (body, more) =>
    remarksOn([cover(image("R8G8B8A8_UNORM", 8), fragmentOf(body, BLOCK), { bindings, ...more })]);

  test.each([
    [
      "if (uv.x < look.cutoff)\ndiscard;\ncolor = vec4(1);",
      {},
      /line 4 discards, after line 3 finds.*`look.cutoff = 2`/,
    ],
    [
      "color = vec4(1);\ncolor.a *= look.opacity;",
      { state: OVER },
      /Line 4 writes `color.a = 0`.*`look.opacity = 0`, from `look`/,
    ],
    ["float fade = 1 / 2;\ncolor = vec4(1, 1, 1, fade);", { state: OVER }, /`fade = 0`, from line 3/],
    ["float d = pow(-1 - uv.x, 0.5);\ncolor = vec4(d);", {}, /same-color.*NaN.*line 3, with `pow\(-1/],
  ])("%j", (body, more, pattern) => {
    expect(shaded(body, more)).toEqual(only(pattern));
  });

  test("into the vertex shader", () => {
    const vertex = shaderFrom(
      "vert",
      "layout(location = 0) out vec2 uv;\nvoid main() { gl_Position = vec4(vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2) * 2 - 1, 0.5, 1); }",
    );
    expect(shaded("color = vec4(uv, 0, 0);", { vertex })).toEqual(only(/vertex shader never assigns `uv`/));
  });
});

describe("sRGB twice", () => {
  const TEXTURE =
    "layout(binding = 0) uniform sampler2D tex; layout(binding = 1) uniform Look { float gamma; int manual; };";
  const BYTES = Uint8Array.from({ length: 4 * 4 * 4 }, (_, n) => 60 + n);
  const PICTURES = [{ width: 4, height: 4, samples: BYTES }];
  function shown(body, { target = "SRGB", texture = "SRGB", manual = 0, pictures = PICTURES } = {}) {
    const from = image(`R8G8B8A8_${texture}`, 4);
    const look = new Uint32Array(Float32Array.of(2.2, 0).buffer).with(1, manual);
    const bindings = bound({ view: view(from), sampler: sampler() }, { buffer: range(look) });
    const fragment = fragmentOf(`vec3 c = texture(tex, uv).rgb;\n${body}\ncolor = vec4(c, 1);`, TEXTURE);
    const to = image(`R8G8B8A8_${target}`, 8);
    return remarksOn([upload(from, BYTES), cover(to, fragment, { bindings })], to, pictures);
  }
  const POWER = "c = pow(c, vec3(1 / gamma));";
  const CURVE = "c = mix(1.055 * pow(c, vec3(1 / 2.4)) - 0.055, c * 12.92, step(c, vec3(0.0031308)));";

  test.each([
    [POWER, {}, /^PG-srgb-twice 4:.*1\/2.2.*`VK_FORMAT_R8G8B8A8_SRGB`.*124 of 255 becomes 185/],
    [CURVE, {}, /^PG-srgb-twice 4:.*1\/2.4/],
    [`if (manual != 0) ${POWER}`, { manual: 1 }, /^PG-srgb-twice 4/],
    ["c *= uv.x + 0.5;", { texture: "UNORM" }, /^PG-srgb-twice 3:.*picture file.*Use `VK_FORMAT_R8G8B8A8_SRGB`/],
  ])("%s is hinted at", (body, options, pattern) => {
    expect(shown(body, options)).toEqual(only(pattern));
  });

  test.each([
    ["", {}],
    [POWER, { target: "UNORM" }],
    [`if (manual != 0) ${POWER}`, {}],
    ["c = mix(c, pow(c, vec3(1 / gamma)), float(manual));", {}],
    [`${POWER} c = pow(c * 0.95, vec3(gamma));`, {}],
    ["c += pow(uv.x, gamma);", {}],
    ["", { texture: "UNORM", target: "UNORM" }],
    ["", { texture: "UNORM", pictures: [{ ...PICTURES[0], samples: BYTES.map((byte) => byte + 1) }] }],
    ["c = pow(c, vec3(2.2));", { texture: "UNORM" }],
    ["c *= c;", { texture: "UNORM" }],
    ["c = vec3(dot(normalize(c), vec3(0.5)));", { texture: "UNORM" }],
  ])("%s with %j is right", (body, options) => {
    expect(shown(body, options)).toEqual([]);
  });

  test("a last pass over a rendered image is judged too, and so is a blit that encodes", () => {
    const [scene, toned, screen] = ["R16G16B16A16_SFLOAT", "R8G8B8A8_UNORM", "B8G8R8A8_SRGB"].map((name) =>
      image(name, 8),
    );
    const tone = fragmentOf(
      "color = pow(texture(tex, uv), vec4(0.4545));",
      "layout(binding = 0) uniform sampler2D tex;",
    );
    const passes = [
      cover(scene, fragmentOf("color = vec4(uv, 0, 1);")),
      cover(toned, tone, { vertex: COVER, bindings: bound({ view: view(scene), sampler: sampler() }) }),
    ];
    const moved = (kind) => command(kind, { from: region(toned), to: region(screen), filter: "nearest" });
    expect(remarksOn([...passes, moved("blit")], screen)).toEqual(only(/^PG-srgb-twice 3/));
    expect(remarksOn([...passes, moved("copyImage")], screen)).toEqual([]);
  });
});

describe("inside out", () => {
  const DEPTH = [".depthTestEnable = VK_TRUE"];
  const CLOCKWISE = [CULL_BACK, ".frontFace = VK_FRONT_FACE_CLOCKWISE"];
  const scaled = (...by) => transform(`glm::scale(pgCamera(), glm::vec3(${by}))`);
  const cube = (pipeline, commands = [CAMERA, DRAW_INDEXED]) =>
    run(program({ geometry: "pgCube()", pipeline, commands })).problems.map(spell);

  test.each([
    [CLOCKWISE, undefined, /near side winds counter-clockwise.*to `VK_FRONT_FACE_COUNTER_CLOCKWISE`/],
    [[CULL_BACK], [scaled(-1, 1, 1), DRAW_INDEXED], /near side winds clockwise/],
    [[".depthTestEnable = VK_FALSE"], undefined, /in places: the depth test is off/],
  ])("%j is hinted at", (pipeline, commands, pattern) => {
    expect(cube(pipeline, commands)).toEqual(only(new RegExp(`^PG-inside-out.*${pattern.source}`)));
  });

  test.each([
    ["culled rightly", [CULL_BACK], undefined],
    ["depth-tested", DEPTH, undefined],
    ["open", CLOCKWISE, [CAMERA, "vkCmdDrawIndexed(commandBuffer, 24, 1, 0, 0, 0);"]],
    ["seen from within, as a sky is", CLOCKWISE, [scaled(12, 12, 12), DRAW_INDEXED]],
    ["a room with something in it", [CULL_BACK], [scaled(-1, 1, 1), DRAW_INDEXED, scaled(0.3, 0.3, 0.3), DRAW_INDEXED]],
  ])("a mesh that is %s is right", (_, pipeline, commands) => {
    expect(cube(pipeline, commands)).toEqual([]);
  });

  test("a room is right also where one call draws it and its contents", () => {
    const sizes = "{glm::vec3(-1, 1, 1), glm::vec3(0.3f)}";
    const loop = `for (glm::vec3 size : ${sizes}) { ${transform("glm::scale(pgCamera(), size)")} ${DRAW_INDEXED} }`;
    expect(cube([CULL_BACK], [loop])).toEqual([]);
    expect(cube([CULL_BACK], [loop.replace("(0.3f)", "(-0.3f)")])).toEqual(only(/^PG-inside-out/));
  });

  test("a whole program's model has its seams", async () => {
    const edit = { file: "src/renderer.cpp", from: "VK_FRONT_FACE_COUNTER_CLOCKWISE", to: "VK_FRONT_FACE_CLOCKWISE" };
    const { problems } = await runPrepared(edited(fixture("projects/cube"), [edit]), { frames: 1 });
    expect(problems.map(spell)).toEqual(only(/^PG-inside-out/));
  });
});
