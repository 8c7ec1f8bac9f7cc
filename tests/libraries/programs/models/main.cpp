#define STB_IMAGE_IMPLEMENTATION
#include <stb/stb_image.h>
#define TINYOBJLOADER_IMPLEMENTATION
#include <tiny_obj_loader.h>

#include <cstdio>

void showPicture(int channels) {
    int width, height, inFile;
    stbi_uc* samples = stbi_load("tiny.png", &width, &height, &inFile, channels);
    printf("%d x %d x %d:", width, height, inFile);
    for (int i = 0; i < width * height * (channels ? channels : inFile); i++) printf(" %d", samples[i]);
    printf("\n");
    stbi_image_free(samples);
}

void showShapes(const std::vector<tinyobj::shape_t>& shapes) {
    for (const auto& [name, mesh] : std::vector<std::pair<std::string, tinyobj::mesh_t>>{
             {shapes[0].name, shapes[0].mesh}, {shapes[1].name, shapes[1].mesh}}) {
        printf("%s:", name.c_str());
        for (auto index : mesh.indices) printf(" %d/%d/%d", index.vertex_index, index.texcoord_index, index.normal_index);
        for (size_t face = 0; face < mesh.material_ids.size(); face++)
            printf(" [%d %d %u]", (int)mesh.num_face_vertices[face], mesh.material_ids[face], mesh.smoothing_group_ids[face]);
        printf("\n");
    }
}

int main() {
    for (int channels = 0; channels <= STBI_rgb_alpha; channels++) showPicture(channels);
    stbi_set_flip_vertically_on_load(true);
    showPicture(STBI_rgb);
    int size;
    if (!stbi_load("shapes.mtl", &size, &size, nullptr, 4)) printf("%s\n", stbi_failure_reason());

    tinyobj::attrib_t attrib;
    std::vector<tinyobj::shape_t> shapes;
    std::vector<tinyobj::material_t> materials;
    std::string warning, error;
    printf("%d\n", tinyobj::LoadObj(&attrib, &shapes, &materials, &warning, &error, "shapes.obj"));
    for (const auto& list : {attrib.vertices, attrib.texcoords, attrib.normals, attrib.colors}) {
        for (float value : list) printf("%g ", value);
        printf("|\n");
    }
    showShapes(shapes);
    for (const auto& m : materials)
        printf("%s %g %g %g %d '%s' '%s'\n", m.name.c_str(), m.diffuse[1], m.shininess, m.dissolve, m.illum,
               m.diffuse_texname.c_str(), m.bump_texname.c_str());

    tinyobj::ObjReaderConfig config;
    config.triangulate = false;
    tinyobj::ObjReader reader;
    if (reader.ParseFromFile("shapes.obj", config)) showShapes(reader.GetShapes());
}
