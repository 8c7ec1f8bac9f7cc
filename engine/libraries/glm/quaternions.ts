// <glm/gtc/quaternion.hpp> and the everyday part of <glm/gtx/quaternion.hpp>.
export const QUATERNIONS = `
template <class T, qualifier Q = qualifier::defaultp>
struct qua {
    using value_type = T;
    T x, y, z, w;
    qua() = default;
    qua(T w_, T x_, T y_, T z_) : x(x_), y(y_), z(z_), w(w_) {}
    qua(T s, const vec<3, T>& v) : x(v.x), y(v.y), z(v.z), w(s) {}
    template <class U> qua(const qua<U>& q) : x(T(q.x)), y(T(q.y)), z(T(q.z)), w(T(q.w)) {}
    qua(const vec<3, T>& angles) {
        vec<3, T> c = cos(angles * T(0.5)), s = sin(angles * T(0.5));
        w = c.x * c.y * c.z + s.x * s.y * s.z;
        x = s.x * c.y * c.z - c.x * s.y * s.z;
        y = c.x * s.y * c.z + s.x * c.y * s.z;
        z = c.x * c.y * s.z - s.x * s.y * c.z;
    }
    qua(const vec<3, T>& from, const vec<3, T>& to) {
        T lengths = std::sqrt(dot(from, from) * dot(to, to)), real = lengths + dot(from, to);
        if (real >= T(1e-6) * lengths) *this = normalize(qua(real, cross(from, to)));
        else if (std::abs(from.x) > std::abs(from.z)) *this = normalize(qua(0, -from.y, from.x, 0));
        else *this = normalize(qua(0, 0, -from.z, from.y));
    }
    qua(const mat<3, 3, T>& m) { *this = quat_cast(m); }
    qua(const mat<4, 4, T>& m) { *this = quat_cast(m); }
    explicit operator mat<3, 3, T>() const { return mat3_cast(*this); }
    explicit operator mat<4, 4, T>() const { return mat4_cast(*this); }
    static constexpr int length() { return 4; }
    T& operator[](int i) { return (&x)[i]; }
    const T& operator[](int i) const { return (&x)[i]; }
    qua& operator+=(const qua& q) { return *this = *this + q; }
    qua& operator-=(const qua& q) { return *this = *this - q; }
    qua& operator*=(const qua& q) { return *this = *this * q; }
    qua& operator*=(T s) { return *this = *this * s; }
    qua& operator/=(T s) { return *this = *this / s; }
    friend qua operator+(const qua& p, const qua& q) { return qua(p.w + q.w, p.x + q.x, p.y + q.y, p.z + q.z); }
    friend qua operator-(const qua& p, const qua& q) { return qua(p.w - q.w, p.x - q.x, p.y - q.y, p.z - q.z); }
    friend qua operator-(const qua& q) { return qua(-q.w, -q.x, -q.y, -q.z); }
    friend qua operator*(const qua& q, T s) { return qua(q.w * s, q.x * s, q.y * s, q.z * s); }
    friend qua operator*(T s, const qua& q) { return q * s; }
    friend qua operator/(const qua& q, T s) { return qua(q.w / s, q.x / s, q.y / s, q.z / s); }
    friend qua operator*(const qua& p, const qua& q) {
        return qua(p.w * q.w - p.x * q.x - p.y * q.y - p.z * q.z, p.w * q.x + p.x * q.w + p.y * q.z - p.z * q.y,
                   p.w * q.y + p.y * q.w + p.z * q.x - p.x * q.z, p.w * q.z + p.z * q.w + p.x * q.y - p.y * q.x);
    }
    friend vec<3, T> operator*(const qua& q, const vec<3, T>& v) {
        vec<3, T> axis(q.x, q.y, q.z), side = cross(axis, v);
        return v + (side * q.w + cross(axis, side)) * T(2);
    }
    friend vec<4, T> operator*(const qua& q, const vec<4, T>& v) { return vec<4, T>(q * vec<3, T>(v), v.w); }
    friend vec<3, T> operator*(const vec<3, T>& v, const qua& q) { return inverse(q) * v; }
    friend vec<4, T> operator*(const vec<4, T>& v, const qua& q) { return inverse(q) * v; }
    friend bool operator==(const qua& p, const qua& q) { return p.x == q.x && p.y == q.y && p.z == q.z && p.w == q.w; }
};
using quat = qua<float>;
using fquat = qua<float>;
using dquat = qua<double>;
template <class T> T dot(const qua<T>& p, const qua<T>& q) { return (p.w * q.w + p.x * q.x) + (p.y * q.y + p.z * q.z); }
template <class T> T length(const qua<T>& q) { return std::sqrt(dot(q, q)); }
template <class T> qua<T> normalize(const qua<T>& q) { return length(q) > 0 ? q * (1 / length(q)) : qua<T>(1, 0, 0, 0); }
template <class T> qua<T> conjugate(const qua<T>& q) { return qua<T>(q.w, -q.x, -q.y, -q.z); }
template <class T> qua<T> inverse(const qua<T>& q) { return conjugate(q) / dot(q, q); }
template <class T> qua<T> cross(const qua<T>& p, const qua<T>& q) { return p * q; }
template <class T> T* value_ptr(qua<T>& q) { return &q.x; }
template <class T> const T* value_ptr(const qua<T>& q) { return &q.x; }
template <class T = float, qualifier Q = qualifier::defaultp> qua<T> quat_identity() { return qua<T>(1, 0, 0, 0); }
template <class T> qua<T> __identity(qua<T>*) { return qua<T>(1, 0, 0, 0); }
template <class T> qua<T> make_quat(const T* p) { return qua<T>(p[3], p[0], p[1], p[2]); }
template <class T> qua<T> angleAxis(T angle, const vec<3, T>& axis) {
    return qua<T>(std::cos(angle / 2), axis * std::sin(angle / 2));
}
template <class T> qua<T> rotate(const qua<T>& q, T angle, const vec<3, T>& axis) {
    return q * angleAxis(angle, std::abs(length(axis) - 1) > T(0.001) ? normalize(axis) : axis);
}
template <class T> vec<3, T> rotate(const qua<T>& q, const vec<3, T>& v) { return q * v; }
template <class T> vec<4, T> rotate(const qua<T>& q, const vec<4, T>& v) { return q * v; }
template <class T> T angle(const qua<T>& q) { return 2 * std::atan2(length(vec<3, T>(q.x, q.y, q.z)), q.w); }
template <class T> vec<3, T> axis(const qua<T>& q) {
    T sine2 = 1 - q.w * q.w;
    return sine2 > 0 ? vec<3, T>(q.x, q.y, q.z) * (1 / std::sqrt(sine2)) : vec<3, T>(0, 0, 1);
}
template <class T> T roll(const qua<T>& q) {
    return std::atan2(2 * (q.x * q.y + q.w * q.z), q.w * q.w + q.x * q.x - q.y * q.y - q.z * q.z);
}
template <class T> T pitch(const qua<T>& q) {
    T sine = 2 * (q.y * q.z + q.w * q.x), cosine = q.w * q.w - q.x * q.x - q.y * q.y + q.z * q.z;
    return epsilon<T>() < std::max(std::abs(sine), std::abs(cosine)) ? std::atan2(sine, cosine) : 2 * std::atan2(q.x, q.w);
}
template <class T> T yaw(const qua<T>& q) { return std::asin(clamp(2 * (q.w * q.y - q.x * q.z), T(-1), T(1))); }
template <class T> vec<3, T> eulerAngles(const qua<T>& q) { return vec<3, T>(pitch(q), yaw(q), roll(q)); }
template <class T> mat<3, 3, T> mat3_cast(const qua<T>& q) {
    T x = q.x, y = q.y, z = q.z, w = q.w;
    return mat<3, 3, T>(1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y),
                        2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x),
                        2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y));
}
template <class T> mat<4, 4, T> mat4_cast(const qua<T>& q) { return mat<4, 4, T>(mat3_cast(q)); }
template <class T> mat<3, 3, T> toMat3(const qua<T>& q) { return mat3_cast(q); }
template <class T> mat<4, 4, T> toMat4(const qua<T>& q) { return mat4_cast(q); }
template <class M> auto quat_cast(const M& m) {
    using T = __scalar<M>;
    T xx = m[0][0], yy = m[1][1], zz = m[2][2];
    T wx = m[1][2] - m[2][1], wy = m[2][0] - m[0][2], wz = m[0][1] - m[1][0];
    T xy = m[0][1] + m[1][0], xz = m[2][0] + m[0][2], yz = m[1][2] + m[2][1];
    // Four times the products of the components; the row with the largest square loses the least.
    T products[4][4] = {{xx + yy + zz + 1, wx, wy, wz}, {wx, xx - yy - zz + 1, xy, xz},
                        {wy, xy, yy - xx - zz + 1, yz}, {wz, xz, yz, zz - xx - yy + 1}};
    int best = 0;
    for (int i = 1; i < 4; i++) if (products[i][i] > products[best][best]) best = i;
    const T* row = products[best];
    return qua<T>(row[0], row[1], row[2], row[3]) / (2 * std::sqrt(row[best]));
}
template <class M> auto toQuat(const M& m) { return quat_cast(m); }
template <class T> qua<T> lerp(const qua<T>& p, const qua<T>& q, T a) { return p * (1 - a) + q * a; }
template <class T> qua<T> mix(const qua<T>& p, const qua<T>& q, T a) {
    if (dot(p, q) > 1 - epsilon<T>()) return lerp(p, q, a);
    T arc = std::acos(dot(p, q));
    return (std::sin((1 - a) * arc) * p + std::sin(a * arc) * q) / std::sin(arc);
}
template <class T> qua<T> slerp(const qua<T>& p, const qua<T>& q, T a) { return mix(p, dot(p, q) < 0 ? -q : q, a); }
quat quatLookAtRH(const vec3& direction, const vec3& up) {
    vec3 right = normalize(cross(direction, up));
    return quat_cast(mat3(right, cross(right, direction), -direction));
}
quat quatLookAtLH(const vec3& direction, const vec3& up) { return quatLookAtRH(-direction, up); }
quat quatLookAt(const vec3& direction, const vec3& up) {
    return __left_handed() ? quatLookAtLH(direction, up) : quatLookAtRH(direction, up);
}
quat rotation(const vec3& from, const vec3& to) { return quat(from, to); }
`;
