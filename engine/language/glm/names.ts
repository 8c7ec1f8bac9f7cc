// What the parser must know of glm: its types, which functions take template arguments, and what we lack.
import type { Header } from "../library";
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

/** The part of glm that is written in C++. */
export const GLM_HEADERS: Header[] = [];

const GLM = `quat dquat fquat qua vec mat vec1 angleAxis mat4_cast mat3_cast quat_cast toMat4 slerp lerp conjugate
eulerAngles eulerAngleX eulerAngleY eulerAngleZ eulerAngleXYZ eulerAngleYXZ yawPitchRoll decompose project unProject
pickMatrix infinitePerspective tweakedInfinitePerspective perspectiveFov perspectiveFovRH perspectiveFovLH refract
faceforward outerProduct matrixCompMult inverseTranspose affineInverse row column make_vec2 make_vec3 make_vec4 make_mat3
make_mat4 to_string length2 distance2 angle orientedAngle rotateX rotateY rotateZ shear packUnorm2x16 packSnorm2x16
packSnorm4x8 packHalf2x16 unpackUnorm4x8 floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat linearRand
sphericalRand ballRand perlin simplex epsilonEqual epsilonNotEqual roundEven isnan isinf fma modf compMax compMin
rgbColor hsvColor convertSRGBToLinear convertLinearToSRGB mat2x3 mat2x4 mat3x2 mat3x4 mat4x2 mat4x3 highp_vec2 highp_vec3
highp_vec4 highp_mat4 mediump_vec3 lowp_vec3 aligned_vec3 aligned_vec4 aligned_mat4 f32vec2 f32vec3 f32vec4 i32vec2
i32vec3 i32vec4 u32vec2 u32vec3 u32vec4 u8 u16 u32 i32 f32 zero one`;

export const GLM_UNMODELLED = new Set(GLM.split(/\s+/).map((name) => `glm::${name}`));
