// The usual form of the glm and C functions whose parameters are easy to mix up.

const DECLARATIONS = `
glm::mat4 perspective(float fovy, float aspect, float near, float far)
glm::mat4 ortho(float left, float right, float bottom, float top, float near, float far)
glm::mat4 frustum(float left, float right, float bottom, float top, float near, float far)
glm::mat4 lookAt(glm::vec3 eye, glm::vec3 center, glm::vec3 up)
glm::mat4 translate(glm::mat4 matrix, glm::vec3 offset)
glm::mat4 rotate(glm::mat4 matrix, float radians, glm::vec3 axis)
glm::mat4 scale(glm::mat4 matrix, glm::vec3 factors)
glm::mat4 inverse(glm::mat4 matrix)
glm::mat4 transpose(glm::mat4 matrix)
float radians(float degrees)
float degrees(float radians)
glm::vec3 normalize(glm::vec3 v)
glm::vec3 cross(glm::vec3 a, glm::vec3 b)
float dot(glm::vec3 a, glm::vec3 b)
T mix(T from, T to, float weight)
T clamp(T value, T low, T high)
T smoothstep(T low, T high, T value)
T atan2(T y, T x)
T pow(T base, T exponent)
 vec2(float x, float y)
 vec3(float x, float y, float z)
 vec4(float x, float y, float z, float w)
 mat4(float diagonal)
int printf(const char* format, ...)
int snprintf(char* buffer, size_t size, const char* format, ...)
void* memcpy(void* destination, const void* source, size_t size)
void* memset(void* destination, int byte, size_t size)`;

export const BUILTIN_SIGNATURES = new Map<string, [returns: string, parameters: string]>();

for (const [, returns, name, parameters] of DECLARATIONS.matchAll(/^(\S*) (\w+)\((.*)\)$/gm)) {
  const suffixes = /^(perspective|ortho|frustum|lookAt)$/.test(name)
    ? ["", "RH", "LH", "ZO", "NO", "RH_ZO", "RH_NO", "LH_ZO", "LH_NO"]
    : [""];
  for (const suffix of suffixes) BUILTIN_SIGNATURES.set(name + suffix, [returns, parameters]);
}
