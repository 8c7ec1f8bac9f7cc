import { describe, expect, test } from "vitest";
import { throughEs } from "./roundTrip";
import { shade, shaderFrom } from "./support";

/** The inputs come in at run time, so that nothing is folded. */
const INPUTS = [
  [0.25, -1.5, 2.5, 3],
  [-7, 3, 0x12345678, -1],
];

function check(type, expression, wanted, compare) {
  const [setUp, value] = expression.includes(";") ? expression.split(/(?<=;)(?!.*;)/) : ["", expression];
  const padding = ", 0".repeat(4 - wanted.length);
  const shader = shaderFrom(
    "frag",
    `layout(location = 0) flat in vec4 v; layout(location = 1) flat in ivec4 i; layout(location = 0) out ${type} o;
     void main() { uvec4 u = uvec4(i); ${setUp} o = ${type}(${value}${padding}); }`,
  );
  for (const form of [shader, throughEs(shader)]) {
    const [result] = shade(form, 1, ({ location, component }) => INPUTS[location][component]);
    expect(result.slice(0, wanted.length)).toEqual(wanted.map(compare));
  }
}

const M = "mat2 m = mat2(v); mat3 n = mat3(v.xyz, v.wzx, v.yww); mat4 k = mat4(n); k[3] = v; k[1][3] = 2;";

describe("floats", () => {
  test.each([
    ["round(v)", [0, -2, 2, 3]],
    ["trunc(v.y), floor(v.y), ceil(v.y), fract(v.y)", [-1, -2, -1, 0.5]],
    ["sign(v.xy), abs(v.y), -v.x", [1, -1, 1.5, -0.25]],
    ["mod(v.y, 1.0), mod(v.z, -2.0), radians(v.w), degrees(v.x)", [0.5, -1.5, Math.PI / 60, 45 / Math.PI]],
    [
      "sin(v.x), cos(v.x), tan(v.x), atan(v.y, -v.z)",
      [Math.sin(0.25), Math.cos(0.25), Math.tan(0.25), Math.atan2(-1.5, -2.5)],
    ],
    ["asin(v.x), acos(v.x), atan(v.z), tanh(v.x)", [Math.asin(0.25), Math.acos(0.25), Math.atan(2.5), Math.tanh(0.25)]],
    ["asinh(sinh(v.y)), acosh(cosh(v.z)), atanh(v.x), sinh(v.x)", [-1.5, 2.5, Math.atanh(0.25), Math.sinh(0.25)]],
    ["pow(v.z, v.y), pow(v.y, 2.0), exp(v.x), log(v.w)", [2.5 ** -1.5, 2.25, Math.exp(0.25), Math.log(3)]],
    ["exp2(v.w), log2(v.x), sqrt(v.x), inversesqrt(v.x)", [8, -2, 0.5, 2]],
    ["clamp(v, 0.0, 2.75)", [0.25, 0, 2.5, 2.75]],
    ["mix(v.y, v.z, v.x), step(v.x, v.xy), smoothstep(0.0, 1.0, v.x)", [-0.5, 1, 0, 0.15625]],
    ["mix(v, -v, lessThan(v, vec4(1)))", [-0.25, 1.5, 2.5, 3]],
    ["fma(v.x, v.y, v.z), ldexp(v.w, i.x), min(v.x, v.y), max(v.x, v.y)", [2.125, 3 / 128, -1.5, 0.25]],
    ["float w; int e; float f = modf(v.y, w), g = frexp(v.w, e); f, w, g, e", [-0.5, -1, 0.75, 2]],
    ["length(vec2(v.w, 4)), distance(v.x, v.w), normalize(vec2(v.w, 4))", [5, 2.75, 0.6, 0.8]],
    ["cross(v.xyz, v.wzy), dot(v, v)", [-4, 7.875, 5.125, 17.5625]],
    ["reflect(v.xy, vec2(0, 1)), faceforward(v.zw, v.xy, v.xy)", [0.25, 1.5, -2.5, -3]],
    [
      "refract(vec2(0.6, -0.8), vec2(0, 1), v.x), refract(vec2(0.6, -0.8), vec2(0, 1), v.w)",
      [0.15, -Math.sqrt(0.9775), 0, 0],
    ],
    [`${M} m * v.xy, v.xy * m`, [-3.6875, -4.875, 2.3125, -3.875]],
    [`${M} m * transpose(m)`, [6.3125, 7.125, 7.125, 11.25]],
    [`${M} (outerProduct(v.xyz, v.zw) * mat4x2(v, v))[3], determinant(m)`, [3.8125, -22.875, 38.125, 4.5]],
    [`${M} inverse(m) * (m * v.zw), (inverse(n) * (n * v.xyz)).xz`, [2.5, 3, 0.25, 2.5]],
    [`${M} inverse(k) * (k * v)`, INPUTS[0]],
    [`${M} determinant(n), n[i.y - 1][i.w + 1], v[i.y]`, [47.625, -1.5, 3]],
    ["vec4 w = v; w[i.y - 1] = 9; w.wx = w.xw; w", [3, -1.5, 9, 0.25]],
    ["isnan(sqrt(v.y)), isinf(v.x / (v.w - 3)), isnan(v.x), sqrt(v.y) != sqrt(v.y)", [1, 1, 0, 1]],
    ["unpackHalf2x16(packHalf2x16(v.xy)), unpackSnorm2x16(packSnorm2x16(v.xy))", [0.25, -1.5, 8192 / 32767, -1]],
    ["unpackSnorm4x8(packSnorm4x8(v)).xy, unpackUnorm2x16(u.z)", [32 / 127, -1, 0x5678 / 65535, 0x1234 / 65535]],
    ["v.w + 16777216.0 - 16777216.0, float(u.w) / 65536, i.x", [4, 65536, -7]],
  ])("%s", (expression, wanted) => check("vec4", expression, wanted, (x) => expect.closeTo(x, 4)));
});

describe("integers", () => {
  test.each([
    ["i.x / i.y, i.x % i.y, u.x / u.y, u.x % 5u", [-2, 2, 1431655763, 4]],
    ["i.z * i.z, i.x >> 1, u.x >> 1, i.z << i.y", [Math.imul(0x12345678, 0x12345678), -4, 0x7ffffffc, 0x12345678 << 3]],
    ["abs(i.x), sign(i.x), ~i.x, -i.y", [7, -1, 6, -3]],
    ["min(i.x, i.y), min(u.x, u.y), clamp(i.x, -2, 5), clamp(u.x, 2u, 5u)", [-7, 3, -2, 5]],
    ["i.x < i.y, u.x < u.y, u.x >= u.y, i.x <= i.x", [1, 0, 1, 1]],
    ["any(equal(i, ivec4(3))), all(notEqual(i, ivec4(3))), (i.x < 0) ^^ (i.y < 0), i == i.wzyx", [1, 0, 1, 0]],
    ["int(v.y), uint(v.z), floatBitsToInt(v.x), packUnorm4x8(v)", [-1, 2, 0x3e800000, 0xffff0040]],
    ["bitCount(i)", [30, 2, 13, 32]],
    ["findMSB(i)", [2, 1, 28, -1]],
    ["findLSB(i.z), findLSB(i.w + 1), findMSB(u.w), bitfieldReverse(i.z)", [3, -1, 31, 0x1e6a2c48]],
    [
      "bitfieldExtract(i.z, 4, i.y), bitfieldExtract(u.z, 4, 8), bitfieldExtract(i.x, 0, 32), bitfieldExtract(i.x, 3, 0)",
      [-1, 0x67, -7, 0],
    ],
    ["bitfieldInsert(i.z, i.w, 8, 8), bitfieldInsert(i.z, i.y, 0, 32)", [0x1234ff78, 3]],
    ["uint c, b; uint s = uaddCarry(u.w, u.y, c), d = usubBorrow(u.y, u.z, b); s, c, d, b", [2, 1, 3 - 0x12345678, 1]],
    [
      "uint h, l; int g, k; umulExtended(u.w, u.x, h, l); imulExtended(i.x, 0x7fffffff, g, k); h, l, g, k",
      [-8, 7, -4, 0x80000007],
    ],
    ["const int T[2][3] = {{1, -2, 3}, {4, 5, 6}}; T[i.w + 1][i.y - 2], T[-i.w][i.y - 1]", [-2, 6]],
  ])("%s", (expression, wanted) => check("ivec4", expression, wanted, (x) => x | 0));
});
