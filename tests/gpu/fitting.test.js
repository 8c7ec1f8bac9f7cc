import { expect, test } from "vitest";
import { paint } from "@/engine/gpu/fragments/paint";
import { fitToGrid } from "@/engine/gpu/webgl/fitting";
import { hasIntersections } from "@/engine/gpu/webgl/intersections";
import { shaderFrom } from "../shaders/support.js";
import { bound, clear, cover, fragmentOf, sampler, upload } from "./shading.js";
import { finish, image, view } from "./work.js";

/** Triangles of all sizes, slivers among them, in perspective. */
const SCATTERED = shaderFrom(
  "vert",
  `layout(location = 0) out vec2 uv;
  vec2 random(int n) { return fract(sin(vec2(n * 1.7, n * 3.1 + 1)) * 917.3); }
  void main() {
    int triangle = gl_VertexIndex / 3;
    uv = random(gl_VertexIndex + 999);
    vec2 at = random(triangle) * 2 - 1 + (uv - .5) * pow(random(triangle + 500), vec2(3)) * 2;
    gl_Position = vec4(at, .5, 1) * (1 + uv.x);
  }`,
);
const SHADED = fragmentOf(
  "color = vec4(uv, texture(source, uv).r, 1);",
  "layout(binding = 0) uniform sampler2D source;",
);

test.each([
  ["pass through each other", ".5 + (uv.x - .47) * (gl_InstanceIndex - .5) / 4", true],
  ["lie apart", ".3 + uv.x / 8 + gl_InstanceIndex / 4.", false],
])("surfaces that %s", (_, depth, intersect) => {
  const vertex = shaderFrom(
    "vert",
    `layout(location = 0) out vec2 uv;
    void main() { uv = vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2); gl_Position = vec4(uv * 2 - 1, ${depth}, 1); }`,
  );
  const images = ["R8G8B8A8_UNORM", "D32_SFLOAT"].map((name) => image(name, 50, 50, { samples: 4 }));
  const { scene } = finish([cover(images, fragmentOf("color = vec4(1);"), { vertex, instanceCount: 2 })], images[0]);
  expect(hasIntersections(scene)).toBe(intersect);
});

test.each([1, 4])("with %i samples, pieces on a grid of sixteenths paint the same picture", (samples) => {
  const [screen, texture] = [image("R8G8B8A8_UNORM", 64, 48, { samples }), image("R8_UNORM", 1)];
  const bindings = bound({ view: view(texture), sampler: sampler() });
  const draw = cover(screen, SHADED, { vertex: SCATTERED, count: 600, bindings });
  const { scene } = finish([upload(texture, Uint8Array.of(255)), clear(screen, { color: [0, 0, 0, 0] }), draw], screen);
  const { first, ...pieces } = fitToGrid(scene);
  const { cornerSize } = scene.operations.at(-1);
  expect(pieces.corners.filter((value, i) => i % cornerSize < 2 && !Number.isInteger(value * 16))).toHaveLength(0);

  const firstPiece = scene.primitives.firstPiece.map((piece) => first[piece]);
  const [exact, fitted] = [paint(scene), paint({ ...scene, pieces, primitives: { ...scene.primitives, firstPiece } })];
  expect(exact.filter((value, i) => i % 4 === 2 && value > 0).length).toBeGreaterThan(1000);
  expect(exact.filter((value, i) => Math.abs(value - fitted[i]) > 1)).toHaveLength(0);
});
