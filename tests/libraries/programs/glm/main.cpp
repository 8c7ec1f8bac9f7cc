#define GLM_ENABLE_EXPERIMENTAL
#include <glm/glm.hpp>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <glm/gtx/component_wise.hpp>
#include <glm/gtx/euler_angles.hpp>
#include <glm/gtx/hash.hpp>
#include <glm/gtx/norm.hpp>
#include <glm/gtx/quaternion.hpp>
#include <glm/gtx/rotate_vector.hpp>
#include <glm/gtx/string_cast.hpp>
#include <glm/gtx/transform.hpp>

#include <cstdio>

template <class T>
void show(const char* name, const T& value) {
    printf("%s", name);
    const float* numbers = glm::value_ptr(value);
    for (size_t i = 0; i < sizeof value / sizeof(float); i++) printf(" %.3f", numbers[i] + 1e-5);
    printf("\n");
}

int main() {
    const glm::vec3 axis = glm::normalize(glm::vec3(1, 2, 3)), point(0.5f, -1, 2);
    glm::quat p = glm::angleAxis(0.7f, axis), q(glm::vec3(0.3f, -1.1f, 2.9f));
    show("angleAxis", p);
    show("euler", q);
    show("product", p * q);
    show("turned", p * point);
    show("turned back", point * p);
    show("inverse", glm::inverse(q * 2.0f));
    show("normalize", glm::normalize(p + q));
    show("slerp", glm::slerp(p, -q, 0.3f));
    show("angles", glm::eulerAngles(q));
    show("axis", glm::axis(q));
    show("matrix", glm::mat4_cast(q));
    show("converted", glm::mat4(p));
    show("back", glm::quat_cast(glm::toMat4(q)));
    show("rotate", glm::rotate(p, 1.0f, glm::vec3(0, 2, 0)));
    show("look", glm::quatLookAt(axis, glm::vec3(0, 1, 0)));
    show("between", glm::rotation(axis, glm::vec3(0, 1, 0)));
    show("identity", glm::identity<glm::quat>());
    show("identity matrix", glm::identity<glm::mat3>());
    printf("%.3f %.3f %d\n", glm::angle(p), glm::dot(p, q), p == p && p != q);

    glm::mat4 model = glm::translate(point) * glm::rotate(0.4f, axis) * glm::scale(glm::vec3(2, 1, 3));
    show("model", model);
    show("normals", glm::inverseTranspose(glm::mat3(model)));
    show("row", glm::row(model, 1));
    show("yaw", glm::yawPitchRoll(0.1f, 0.2f, 0.3f));
    show("xyz", glm::eulerAngleXYZ(0.1f, 0.2f, 0.3f));
    show("rotateY", glm::rotateY(point, 1.0f));
    show("refract", glm::refract(axis, glm::vec3(0, 0, -1), 0.7f));
    show("made", glm::make_vec3(glm::value_ptr(model) + 12));
    show("no depth option", glm::perspective(1.0f, 1.5f, 0.1f, 10.0f));
    show("fov", glm::perspectiveFov(1.0f, 300.0f, 200.0f, 0.1f, 10.0f));
    show("chosen", glm::mix(axis, point, true));
    printf("%g %g %d\n", glm::length2(point), glm::compMax(point), glm::mix(0, 10, 0.55f));

    printf("%zu %zu\n", std::hash<glm::vec3>()(point), std::hash<glm::ivec2>()({3, -4}));
    printf("%s %s\n", glm::to_string(point).c_str(), glm::to_string(glm::mat2(2)).c_str());
}
