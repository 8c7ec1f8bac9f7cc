// GLSL's own names. Each row is one or more declarations and what they do; T is a float or a vector of floats.
import type { ShaderStage } from "../../files";
import type { GlslSymbol } from "./symbols";

const FUNCTIONS = `
T radians(T degrees) | Converts degrees to radians.
T degrees(T radians) | Converts radians to degrees.
T sin(T angle); T cos(T angle); T tan(T angle) | The angle is in radians.
T asin(T x); T acos(T x) | In radians. Undefined where x is outside −1 to 1.
T atan(T y, T x) | The angle of the point (x, y), from −π to π. With one argument, the arc tangent.
T sinh(T x); T cosh(T x); T tanh(T x) | A hyperbolic function.
T asinh(T x); T acosh(T x); T atanh(T x) | An inverse hyperbolic function.
T pow(T x, T y) | x to the power y. Undefined for a negative x.
T exp(T x) | e to the power x.
T exp2(T x) | 2 to the power x.
T log(T x) | The natural logarithm. Undefined unless x is positive.
T log2(T x) | The logarithm to base 2. Undefined unless x is positive.
T sqrt(T x) | The square root. Undefined for a negative x.
T inversesqrt(T x) | 1 / sqrt(x).
T abs(T x) | x without its sign.
T sign(T x) | −1, 0 or 1.
T floor(T x) | Rounds down.
T ceil(T x) | Rounds up.
T trunc(T x) | Rounds towards zero.
T round(T x) | The nearest whole number. A half may go either way.
T roundEven(T x) | The nearest whole number. A half goes to the even one.
T fract(T x) | x − floor(x).
T mod(T x, T y) | x − y × floor(x / y), which has the sign of y.
T modf(T x, out T whole) | Returns the fraction and gives the whole part, both with the sign of x.
T min(T x, T y) | The lesser, for each component.
T max(T x, T y) | The greater, for each component.
T clamp(T x, T low, T high) | Holds x between low and high.
T mix(T x, T y, T a) | Goes from x at a = 0 to y at a = 1. With bools for a, it picks y where they are true.
T step(T edge, T x) | 0 below the edge, and 1 from it on.
T smoothstep(T from, T to, T x) | Eases from 0 to 1 as x goes between the two edges.
T fma(T a, T b, T c) | a × b + c.
T frexp(T x, out int exponent) | Splits x into a fraction from 0.5 to 1 and a power of two.
T ldexp(T x, int exponent) | x × 2 to the exponent.
bool isnan(T x) | Whether x is not a number, for each component.
bool isinf(T x) | Whether x is infinite, for each component.
int floatBitsToInt(float x); uint floatBitsToUint(float x) | The float's bits, unchanged.
float intBitsToFloat(int bits); float uintBitsToFloat(uint bits) | The float that has these bits.
uint packUnorm4x8(vec4 v); uint packUnorm2x16(vec2 v) | Packs values from 0 to 1, the first in the low bits.
uint packSnorm4x8(vec4 v); uint packSnorm2x16(vec2 v) | Packs values from −1 to 1, the first in the low bits.
uint packHalf2x16(vec2 v) | Packs two 16-bit floats, the first in the low bits.
vec4 unpackUnorm4x8(uint bits); vec2 unpackUnorm2x16(uint bits) | Unpacks values from 0 to 1.
vec4 unpackSnorm4x8(uint bits); vec2 unpackSnorm2x16(uint bits) | Unpacks values from −1 to 1.
vec2 unpackHalf2x16(uint bits) | Unpacks two 16-bit floats.
float length(T v) | The vector's length.
float distance(T a, T b) | length(a − b).
float dot(T a, T b) | The sum of the components' products.
vec3 cross(vec3 a, vec3 b) | A vector at right angles to both.
T normalize(T v) | The same direction with length 1. Undefined for the zero vector.
T faceforward(T n, T incident, T reference) | n if the incident vector runs against the reference, and else −n.
T reflect(T incident, T normal) | The direction after a bounce. The normal must have length 1.
T refract(T incident, T normal, float ratio) | The direction through a surface; zero at total reflection. Both vectors must have length 1.
mat matrixCompMult(mat a, mat b) | Multiplies component by component, unlike a * b.
mat outerProduct(vec column, vec row) | The column times the row.
mat transpose(mat m) | Swaps rows and columns.
float determinant(mat m) | Negative for a matrix that mirrors, which turns front faces into back faces.
mat inverse(mat m) | Undefined where the determinant is 0.
bvec lessThan(vec a, vec b); bvec lessThanEqual(vec a, vec b); bvec greaterThan(vec a, vec b); bvec greaterThanEqual(vec a, vec b); bvec equal(vec a, vec b); bvec notEqual(vec a, vec b) | Compares component by component.
bool any(bvec v) | Whether some component is true.
bool all(bvec v) | Whether every component is true.
bvec not(bvec v) | Negates each component.
uint uaddCarry(uint x, uint y, out uint carry) | x + y, and whether it overflowed.
uint usubBorrow(uint x, uint y, out uint borrow) | x − y, and whether y was greater.
void umulExtended(uint x, uint y, out uint high, out uint low); void imulExtended(int x, int y, out int high, out int low) | All 64 bits of the product.
int bitfieldExtract(int value, int offset, int bits) | Those bits, moved down. A signed value keeps their sign.
int bitfieldInsert(int base, int insert, int offset, int bits) | base, with those bits replaced by the low ones of insert.
int bitfieldReverse(int value) | The 32 bits in reverse order.
int bitCount(int value) | How many bits are 1.
int findLSB(int value) | The place of the lowest 1, or −1.
int findMSB(int value) | The place of the highest bit that differs from the sign, or −1.
vec4 texture(sampler2D map, vec2 uv) | Samples the image. In a fragment shader, the mip level follows from how uv changes between pixels.
vec4 textureLod(sampler2D map, vec2 uv, float lod) | Samples at the given level of detail.
vec4 textureGrad(sampler2D map, vec2 uv, vec2 dx, vec2 dy) | Samples as if uv changed so between pixels.
vec4 textureProj(sampler2D map, vec3 uvw); vec4 textureProjLod(sampler2D map, vec3 uvw, float lod) | Divides the coordinates by the last one, and samples.
vec4 textureOffset(sampler2D map, vec2 uv, ivec2 offset); vec4 textureLodOffset(sampler2D map, vec2 uv, float lod, ivec2 offset) | Samples a constant number of texels away.
vec4 textureGather(sampler2D map, vec2 uv, int channel) | One channel of the four texels that linear filtering would mix.
vec4 texelFetch(sampler2D map, ivec2 texel, int level) | Reads one texel, without filtering or wrapping.
ivec2 textureSize(sampler2D map, int level) | That mip level's size in texels.
int textureQueryLevels(sampler2D map) | How many mip levels the view has.
vec2 textureQueryLod(sampler2D map, vec2 uv) | The mip level that sampling would read, and the level of detail before clamping.
int textureSamples(sampler2DMS map) | How many samples each texel has.
vec4 imageLoad(image2D image, ivec2 texel) | Reads a texel of a storage image.
void imageStore(image2D image, ivec2 texel, vec4 value) | Writes a texel of a storage image.
ivec2 imageSize(image2D image) | Its size in texels.
uint imageAtomicAdd(uimage2D image, ivec2 texel, uint value) | Adds in one step, and returns what was there.
uint atomicAdd(inout uint memory, uint value); uint atomicMin(inout uint memory, uint value); uint atomicMax(inout uint memory, uint value); uint atomicAnd(inout uint memory, uint value); uint atomicOr(inout uint memory, uint value); uint atomicXor(inout uint memory, uint value); uint atomicExchange(inout uint memory, uint value) | Changes buffer or shared memory in one step, and returns what was there.
uint atomicCompSwap(inout uint memory, uint expected, uint value) | Stores the value if the memory holds the expected one, and returns what was there.
void memoryBarrier(); void memoryBarrierBuffer(); void memoryBarrierImage() | Orders this invocation's own accesses. It does not wait for the others.`;

const BY_STAGE: Partial<Record<ShaderStage, string>> = {
  vert: `
out vec4 gl_Position | The vertex in clip space. After the division by w, x and y go from −1 to 1, with y downwards, and z from 0 to 1.
out float gl_PointSize | A point's side in pixels.
out float gl_ClipDistance[] | What lies where one of these is negative is clipped away.
in int gl_VertexIndex | The vertex's number, with the draw's firstVertex or vertexOffset added.
in int gl_InstanceIndex | The instance's number, with the draw's firstInstance added.`,
  frag: `
in vec4 gl_FragCoord | The pixel's center, from the top left; z is its depth, and w is 1 over the clip w.
in bool gl_FrontFacing | Whether the triangle faces the front, by its winding and the frontFace state. True for points and lines.
in vec2 gl_PointCoord | The place within a point, from 0 to 1, from its top left.
in int gl_PrimitiveID | The primitive's number within its instance. Needs the geometryShader feature.
in int gl_SampleID; in vec2 gl_SamplePosition | Of the sample being shaded. Using it runs the shader for each sample, and needs the sampleRateShading feature.
out int gl_SampleMask[] | A bit for each sample that this fragment may cover.
in bool gl_HelperInvocation | Whether this pixel runs only for its neighbours' derivatives.
out float gl_FragDepth | Replaces the fragment's depth. A shader that writes it must do so on every path.
T dFdx(T value); T dFdxFine(T value); T dFdxCoarse(T value) | How the value changes towards the pixel on the right.
T dFdy(T value); T dFdyFine(T value); T dFdyCoarse(T value) | How the value changes towards the pixel below.
T fwidth(T value) | abs(dFdx(value)) + abs(dFdy(value)).
T interpolateAtCentroid(T varying); T interpolateAtOffset(T varying, vec2 pixels) | An input's value at another place in the pixel.
vec4 subpassLoad(subpassInput attachment) | Reads this pixel of an input attachment.`,
  comp: `
in uvec3 gl_GlobalInvocationID | The invocation's place in the whole dispatch.
in uvec3 gl_LocalInvocationID | The invocation's place in its workgroup.
in uint gl_LocalInvocationIndex | gl_LocalInvocationID as one number, with x running fastest.
in uvec3 gl_WorkGroupID | The workgroup's place in the dispatch.
in uvec3 gl_NumWorkGroups | The three counts that were given to vkCmdDispatch.
const uvec3 gl_WorkGroupSize | local_size_x, local_size_y and local_size_z.
void barrier() | Waits until all of the workgroup has come here, and makes its writes to shared memory visible.
void memoryBarrierShared(); void groupMemoryBarrier() | Orders this invocation's own accesses. It does not wait for the others.`,
};

const QUALIFIERS = `
layout | Says where a variable is found, such as its location or binding.
in | A value that comes into this stage or function.
out | A value that goes out of this stage or function.
inout | A parameter that is copied in and out.
uniform | Comes from a descriptor or from push constants, and is the same for the whole draw.
buffer | A block in a storage buffer, which the shader may write.
shared | One variable for the whole workgroup.
flat | Not interpolated: the whole primitive gets the provoking vertex's value.
smooth | Interpolated with perspective correction, which is the default.
noperspective | Interpolated linearly on the screen.
centroid | With multisampling, interpolated at a place that the primitive covers.
sample | Interpolated for each sample, so the shader runs for each.
readonly; writeonly | A promise about what the shader does with this memory.
discard | Throws the fragment away: it writes no color, depth or stencil.
const; struct; if; else; for; while; do; switch; case; default; break; continue; return; true; false |
coherent; volatile; restrict; invariant; precise; precision; highp; mediump; lowp |`;

const LAYOUT = `
location | Matches a vertex attribute, the next stage's input, or a color attachment.
component | The first component that it takes within its location.
set | Which of the pipeline layout's descriptor sets it is in. The default is 0.
binding | Its binding in the descriptor set's layout.
push_constant | The block's values come from vkCmdPushConstants.
offset | The member's place in bytes.
std140 | A uniform block's layout: a vec3, and each element of an array, starts at a multiple of 16 bytes.
std430 | The layout of storage buffers and push constants: like std140, but arrays of scalars and vec2 are tight.
row_major; column_major | How a matrix lies in memory. The default, as in glm, is by columns.
constant_id | The constantID by which VkSpecializationInfo can replace this constant.
input_attachment_index | Its place in the subpass's pInputAttachments.
local_size_x; local_size_y; local_size_z | The workgroup's size along that axis. The default is 1.
local_size_x_id; local_size_y_id; local_size_z_id | The specialization constant that gives the workgroup's size.
early_fragment_tests | The depth and stencil tests, and their writes, happen before the shader.
rgba8; rgba16f; rgba32f; rg16f; r8; r32f; r32i; r32ui; rgba8ui | A storage image's format, which its view must have.`;

const rowsOf = (table: string) =>
  table
    .trim()
    .split("\n")
    .flatMap((row) => {
      const [declarations, about] = row.split(/ \| ?/);
      return declarations.split("; ").map((code) => ({ code, about: about || undefined }));
    });

const declared = (table: string): GlslSymbol[] =>
  rowsOf(table).map(({ code, about }) => {
    const [, type, name, next] = /(\w+) (\w+)([([]|$)/.exec(code) ?? [];
    return { name, type, code, about, kind: next === "(" ? "function" : "variable" };
  });

const keywords = (table: string): GlslSymbol[] =>
  rowsOf(table).map(({ code, about }) => ({ name: code, code, about, kind: "keyword" }));

const prefixed = (prefixes: string[], names: string) =>
  prefixes.flatMap((prefix) => names.split(" ").map((name) => prefix + name));

export const TYPE_NAMES: ReadonlySet<string> = new Set([
  ..."void bool int uint float double sampler samplerShadow sampler2DShadow sampler2DArrayShadow samplerCubeShadow".split(
    " ",
  ),
  ...prefixed(["", "i", "u", "b"], "vec2 vec3 vec4"),
  ...prefixed(["mat"], "2 3 4 2x2 2x3 2x4 3x2 3x3 3x4 4x2 4x3 4x4"),
  ...prefixed(prefixed(["", "i", "u"], "sampler texture image"), "1D 2D 3D Cube 2DArray CubeArray 2DMS Buffer"),
  ...prefixed(["", "i", "u"], "subpassInput subpassInputMS"),
]);

export const LAYOUT_QUALIFIERS = keywords(LAYOUT);

/** Without a stage, as in an included file, those of every stage. */
export const builtInsOf = (stage?: ShaderStage): GlslSymbol[] => [
  ...(stage ? [BY_STAGE[stage]] : Object.values(BY_STAGE)).flatMap((table) => (table ? declared(table) : [])),
  ...declared(FUNCTIONS),
  ...[...TYPE_NAMES].map((name) => ({ name, code: name, kind: "type" as const })),
  ...keywords(QUALIFIERS),
];
