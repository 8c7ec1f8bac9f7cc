// What the parser must know of glm: its types, which functions take template arguments, and what we lack.
import { BOOL, DOUBLE, FLOAT, glmOf, INT, LONG, SCHAR, SHORT, type Type, UCHAR, UINT, ULONG, USHORT } from "../types";

const SCALARS = {
  uint: UINT,
  length_t: INT,
  int8: SCHAR,
  uint8: UCHAR,
  int16: SHORT,
  uint16: USHORT,
  int32: INT,
  uint32: UINT,
  int64: LONG,
  uint64: ULONG,
};

/** By their qualified names. */
export const GLM_TYPES = new Map<string, Type>(Object.entries(SCALARS).map(([name, type]) => [`glm::${name}`, type]));

for (const rows of [2, 3, 4]) {
  const vectors = [FLOAT, DOUBLE, INT, UINT, BOOL, SCHAR, UCHAR, SHORT, USHORT].map((scalar) => glmOf(scalar, rows));
  for (const type of [...vectors, glmOf(FLOAT, rows, rows), glmOf(DOUBLE, rows, rows)]) GLM_TYPES.set(type.id, type);
  GLM_TYPES.set(`glm::mat${rows}x${rows}`, glmOf(FLOAT, rows, rows)).set(`glm::fvec${rows}`, glmOf(FLOAT, rows));
}

export const GLM_TEMPLATE =
  /^glm::(\w*pi|e|epsilon|root_two|golden_ratio|identity|m(in|ax|ix)|clamp|radians|degrees|perspective\w*|ortho\w*|rotate)$/;

const GLM = `vec1 decompose project unProject pickMatrix infinitePerspective tweakedInfinitePerspective perspectiveFovRH
perspectiveFovLH outerProduct matrixCompMult orientedAngle shear packUnorm2x16 packSnorm2x16 packSnorm4x8 packHalf2x16
packHalf1x16 unpackHalf2x16 floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat linearRand gaussRand
sphericalRand ballRand circularRand diskRand perlin simplex epsilonNotEqual roundEven isnan isinf fma modf compAdd
compMul rgbColor hsvColor convertSRGBToLinear convertLinearToSRGB mat2x3 mat2x4 mat3x2 mat3x4 mat4x2 mat4x3 lowp_vec3
aligned_vec3 aligned_vec4 aligned_mat4 i64vec2 i64vec3 i64vec4 u64vec2 u64vec3 u64vec4 tvec2 tvec3 tvec4 tmat4x4 tquat
dualquat eulerAngleXY eulerAngleYX eulerAngleXZ eulerAngleZX eulerAngleYZ eulerAngleZY eulerAngleZYX eulerAngleZXY
extractEulerAngleXYZ orientate3 orientate4 orientation proj perp saturate fastNormalize normalizeDot closestPointOnLine
intersectRayTriangle intersectRayPlane intersectRaySphere catmullRom hermite triangleNormal l1Norm l2Norm asinh acosh
atanh not_ fmin fmax bitCount findLSB findMSB three_over_two_pi two_over_pi one_over_two_pi root_pi root_three third`;

export const GLM_UNMODELLED = new Set(GLM.split(/\s+/).map((name) => `glm::${name}`));
