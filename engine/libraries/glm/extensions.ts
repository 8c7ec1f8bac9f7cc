// The rest of glm that programs commonly use. The hot functions are built in: see engine/language/glm.
const SCALARS = { float: "", double: "d", int: "i", "unsigned int": "u", bool: "b" };
const SIZES = [2, 3, 4];

const forSizes = (line: (size: number) => string) => SIZES.map(line).join("\n");

const TYPES = `
enum class qualifier { defaultp };
constexpr qualifier defaultp = qualifier::defaultp;
constexpr qualifier highp = qualifier::defaultp;
constexpr qualifier mediump = qualifier::defaultp;
constexpr qualifier lowp = qualifier::defaultp;
template <int Columns, int Rows, class T> struct __shape;
${Object.entries(SCALARS)
  .map(([scalar, prefix]) =>
    forSizes((n) => `template <> struct __shape<1, ${n}, ${scalar}> { using type = ${prefix}vec${n}; };`),
  )
  .join("\n")}
${forSizes((n) => `template <> struct __shape<${n}, ${n}, float> { using type = mat${n}; };`)}
${forSizes((n) => `template <> struct __shape<${n}, ${n}, double> { using type = dmat${n}; };`)}
template <int L, class T, qualifier Q = qualifier::defaultp> using vec = typename __shape<1, L, T>::type;
template <int C, int R, class T, qualifier Q = qualifier::defaultp> using mat = typename __shape<C, R, T>::type;
template <class M> using __scalar = std::remove_cvref_t<decltype(std::declval<M>()[0][0])>;
${forSizes((n) => `using highp_vec${n} = vec${n};\nusing mediump_vec${n} = vec${n};\nusing highp_mat${n} = mat${n};`)}
${forSizes((n) => `using f32vec${n} = vec${n};\nusing i32vec${n} = ivec${n};\nusing u32vec${n} = uvec${n};\nusing fmat${n} = mat${n};`)}
${[8, 16, 32, 64].map((bits) => `using u${bits} = uint${bits}_t;\nusing i${bits} = int${bits}_t;`).join("\n")}
using f32 = float;
using f64 = double;
using float32 = float;
using float64 = double;
`;

const HASHES = `
size_t __hash_with(size_t seed, size_t hash) { return seed ^ (hash + 0x9e3779b9 + (seed << 6) + (seed >> 2)); }
template <class V> size_t __hash_parts(const V& v) {
    size_t seed = 0;
    for (int i = 0; i < v.length(); i++) seed = __hash_with(seed, std::hash<std::remove_cvref_t<decltype(v[0])>>()(v[i]));
    return seed;
}
${forSizes((n) => `size_t __hash_of(const mat${n}& m) { return __hash_parts(m); }`)}
template <class T> size_t __hash_of(const qua<T>& q) { return __hash_parts(q); }
`;

const VECTORS = `
template <class V> auto length2(const V& v) { return dot(v, v); }
template <class V> auto distance2(const V& a, const V& b) { return length2(b - a); }
template <class V, class T> V lerp(const V& a, const V& b, T t) { return mix(a, b, t); }
template <class V> auto angle(const V& a, const V& b) { return std::acos(clamp(dot(a, b), -1.0f, 1.0f)); }
template <class V> V faceforward(const V& n, const V& i, const V& reference) { return dot(reference, i) < 0 ? n : -n; }
template <class V, class T> V refract(const V& i, const V& n, T eta) {
    T cosine = dot(n, i), k = 1 - eta * eta * (1 - cosine * cosine);
    return k < 0 ? V(0) : eta * i - (eta * cosine + std::sqrt(k)) * n;
}
template <class V> auto compMax(const V& v) {
    auto found = v[0];
    for (int i = 1; i < v.length(); i++) found = max(found, v[i]);
    return found;
}
template <class V> auto compMin(const V& v) {
    auto found = v[0];
    for (int i = 1; i < v.length(); i++) found = min(found, v[i]);
    return found;
}
template <class V, class T> auto epsilonEqual(const V& a, const V& b, T epsilon) {
    if constexpr (std::is_arithmetic_v<V>) return std::abs(a - b) < epsilon;
    else return lessThan(abs(a - b), V(epsilon));
}
template <class T> T zero() { return T(0); }
template <class T> T one() { return T(1); }
template <class V, class T> V __filled(const T* values) {
    V result;
    memcpy(&result, values, sizeof(V));
    return result;
}
${forSizes((n) => `template <class T> vec<${n}, T> make_vec${n}(const T* values) { return __filled<vec<${n}, T>>(values); }`)}
${forSizes((n) => `template <class T> mat<${n}, ${n}, T> make_mat${n}(const T* values) { return __filled<mat<${n}, ${n}, T>>(values); }`)}
template <class T> mat<4, 4, T> make_mat4x4(const T* values) { return make_mat4(values); }
vec4 unpackUnorm4x8(uint32_t bits) { return vec4(bits & 255, bits >> 8 & 255, bits >> 16 & 255, bits >> 24) / 255.0f; }
`;

const MATRICES = `
mat4 translate(const vec3& v) { return translate(mat4(1), v); }
mat4 scale(const vec3& v) { return scale(mat4(1), v); }
mat4 rotate(float angle, const vec3& axis) { return rotate(mat4(1), angle, axis); }
vec3 rotate(const vec3& v, float angle, const vec3& axis) { return mat3(rotate(angle, axis)) * v; }
vec4 rotate(const vec4& v, float angle, const vec3& axis) { return rotate(angle, axis) * v; }
vec2 rotate(const vec2& v, float angle) { return vec2(rotate(vec3(v, 0), angle, vec3(0, 0, 1))); }
template <class V> V rotateX(const V& v, float angle) { return rotate(v, angle, vec3(1, 0, 0)); }
template <class V> V rotateY(const V& v, float angle) { return rotate(v, angle, vec3(0, 1, 0)); }
template <class V> V rotateZ(const V& v, float angle) { return rotate(v, angle, vec3(0, 0, 1)); }
mat4 eulerAngleX(float angle) { return rotate(angle, vec3(1, 0, 0)); }
mat4 eulerAngleY(float angle) { return rotate(angle, vec3(0, 1, 0)); }
mat4 eulerAngleZ(float angle) { return rotate(angle, vec3(0, 0, 1)); }
mat4 eulerAngleXYZ(float x, float y, float z) { return eulerAngleX(x) * eulerAngleY(y) * eulerAngleZ(z); }
mat4 eulerAngleYXZ(float yaw, float pitch, float roll) { return eulerAngleY(yaw) * eulerAngleX(pitch) * eulerAngleZ(roll); }
mat4 yawPitchRoll(float yaw, float pitch, float roll) { return eulerAngleYXZ(yaw, pitch, roll); }
template <class M> M inverseTranspose(const M& m) { return transpose(inverse(m)); }
template <class M> M affineInverse(const M& m) { return inverse(m); }
template <class M> auto column(const M& m, int index) { return m[index]; }
template <class M> auto row(const M& m, int index) { return column(transpose(m), index); }
template <class T> mat<4, 4, T> perspectiveFov(T fov, T width, T height, T near, T far) {
    return perspective(fov, width / height, near, far);
}
`;

const TEXT = `
template <class V> std::string __spelled(const V& v, const char* format) {
    std::string text;
    char part[400];
    for (int i = 0; i < v.length(); i++) {
        snprintf(part, sizeof part, format, v[i]);
        text += (i ? ", " : "(") + std::string(part);
    }
    return text + ")";
}
template <class M> std::string __spelled_columns(const M& m) {
    std::string text;
    for (int i = 0; i < m.length(); i++) text += (i ? ", " : "(") + __spelled(m[i], "%f");
    return text + ")";
}
${Object.entries({ vec: "%f", dvec: "%f", ivec: "%d", uvec: "%u" })
  .map(([type, format]) =>
    forSizes(
      (n) => `std::string to_string(const ${type}${n}& v) { return "${type}${n}" + __spelled(v, "${format}"); }`,
    ),
  )
  .join("\n")}
${forSizes((n) => `std::string to_string(const mat${n}& m) { return "mat${n}x${n}" + __spelled_columns(m); }`)}
std::string to_string(const quat& q) {
    char text[400];
    snprintf(text, sizeof text, "quat(%f, {%f, %f, %f})", q.w, q.x, q.y, q.z);
    return text;
}
`;

export const EXTENSIONS = TYPES + HASHES + VECTORS + MATRICES + TEXT;
