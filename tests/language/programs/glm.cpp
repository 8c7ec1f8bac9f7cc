// glm, to nine digits where no sine or inverse is involved.
void show(const glm::mat4& m, int digits = 9) {
    for (int i = 0; i < 16; i++) printf("%.*g ", digits, glm::value_ptr(m)[i] + 0.0f);
    printf("\n");
}

void show(glm::vec3 v) {
    printf("%.9g %.9g %.9g\n", v.x, v.g, v[2]);
}

glm::vec3 a(0.1f, 2, -3.3), b = {4, 0.5f, 6}, zero{};
show(a + b * 0.3f - 1.0f); show(-a / b); show(2.0f / b); show(zero);
show(glm::normalize(a)); show(glm::cross(a, b)); show(glm::mix(a, b, 0.3f)); show(glm::clamp(a, 0.0f, 1.0f));
show(glm::abs(a)); show(glm::max(a, b)); show(glm::fract(a)); show(glm::reflect(a, glm::vec3(0, 1, 0)));
printf("%.9g %.9g %.9g %.9g\n", glm::dot(a, b), glm::length(a), glm::distance(a, b), glm::radians(33.0f));
printf("%.9g %.9g %.9g %d\n", glm::pi<float>(), glm::smoothstep(0.0f, 1.0f, 0.3f), glm::mod(-1.0f, 3.0f), a.length());
a *= 2;
a += glm::vec3(1);
a.z /= 3;
show(a);
glm::vec4 wide(glm::vec2(1, 2), 3, 4);
glm::vec3 cut = wide;
glm::ivec2 cell = glm::ivec2(glm::vec2(7.9f, -7.9f)) / 2;
show(cut);
printf("%d %d %zu %zu %d\n", cell.x, cell.y, sizeof(glm::mat3), sizeof(glm::u8vec4), wide == glm::vec4(cut, 4));
glm::mat4 view = glm::lookAt(glm::vec3(1.6f, 1.3f, 2.2f), glm::vec3(0), glm::vec3(0, 1, 0));
glm::mat4 projection = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 10.0f);
projection[1][1] *= -1;
show(view); show(projection, 6);
show(glm::perspectiveRH_NO(1.0f, 1.0f, 0.5f, 20.0f), 6); show(glm::perspectiveLH_ZO(1.0, 2.0, 0.5, 20.0), 6);
show(glm::ortho(-2.0f, 3.0f, -1.0f, 4.0f, 0.1f, 7.0f)); show(glm::ortho(0.0f, 512.0f, 0.0f, 256.0f));
show(glm::orthoRH_NO(-2.0f, 3.0f, -1.0f, 4.0f, 0.1f, 7.0f)); show(glm::frustum(-1.0f, 2.0f, -1.0f, 3.0f, 0.3f, 9.0f));
show(glm::lookAtLH(b, a, glm::vec3(0, 0, 1)));
glm::mat4 model = glm::scale(glm::translate(view, a), {1, -2, 0.3f});
show(model); show(view * model); show(glm::transpose(model) * 0.5f + view);
show(glm::rotate(model, 0.7f, b), 5);
show(glm::inverse(glm::scale(glm::translate(glm::mat4(1), b), a)), 4);
show(glm::vec3(model * wide)); show(glm::vec3(wide * model)); show(glm::mat3(model) * b);
model *= view;
model[3] = glm::vec4(1);
show(model); show(glm::mat4(glm::mat3(view)));
show(glm::mat4{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16} * glm::identity<glm::mat4>());
printf("%.3f %x\n", glm::determinant(glm::mat2(1, 2, 3, 4)), glm::packUnorm4x8(glm::vec4(1, 0.5f, 0, 0.2f)));
{
    using namespace glm;
    vec3 direction = normalize(vec3(sin(0.0f), 1, 1));
    mat4 moved = translate(mat4(1.0f), direction);
    show(vec3(moved[3]));
}
show(cross(a, b));
