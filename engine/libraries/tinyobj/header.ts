// The part of tiny_obj_loader.h that programs use. The host parses, and these functions copy its lists by name.
import { COLORS, NUMBERS, TEXTS } from "./materials";

const each = (table: object, line: (member: string) => string) => Object.keys(table).map(line).join("\n    ");

const OUTPUTS = "attrib_t* attrib, std::vector<shape_t>* shapes, std::vector<material_t>* materials";
const OPTIONS = "const char* filename, const char* mtl_basedir = nullptr, bool triangulate = true";

export const TINYOBJ_HEADER = `
using real_t = float;
struct index_t {
    int vertex_index;
    int normal_index;
    int texcoord_index;
};
struct mesh_t {
    std::vector<index_t> indices;
    std::vector<unsigned int> num_face_vertices;
    std::vector<int> material_ids;
    std::vector<unsigned int> smoothing_group_ids;
};
struct shape_t {
    std::string name;
    mesh_t mesh;
};
struct attrib_t {
    std::vector<real_t> vertices;
    std::vector<real_t> normals;
    std::vector<real_t> texcoords;
    std::vector<real_t> colors;
    const std::vector<real_t>& GetVertices() const { return vertices; }
};
struct material_t {
    ${each(COLORS, (member) => `real_t ${member}[3];`)}
    ${each(NUMBERS, (member) => `${member === "illum" ? "int" : "real_t"} ${member};`)}
    ${each(TEXTS, (member) => `std::string ${member};`)}
};
template <class T>
void __take(std::vector<T>& list, const char* name, int shape) {
    list.resize(__obj_count(name, shape) * 4 / sizeof(T));
    if (!list.empty()) __obj_copy(name, shape, list.data());
}
void __take_material(material_t& material, int at) {
    ${each(COLORS, (member) => `for (int i = 0; i < 3; i++) material.${member}[i] = __obj_number("${member}", at, i);`)}
    ${each(NUMBERS, (member) => `material.${member} = __obj_number("${member}", at, 0);`)}
    ${each(TEXTS, (member) => `material.${member} = __obj_text("${member}", at);`)}
}
bool __take_all(bool parsed, ${OUTPUTS}, std::string* warn, std::string* err) {
    if (warn) *warn += __obj_text("warning", -1);
    if (err) *err += __obj_text("error", -1);
    __take(attrib->vertices, "vertices", -1);
    __take(attrib->normals, "normals", -1);
    __take(attrib->texcoords, "texcoords", -1);
    __take(attrib->colors, "colors", -1);
    shapes->resize(__obj_count("shapes", -1));
    for (int at = 0; at < (int)shapes->size(); at++) {
        shape_t& shape = (*shapes)[at];
        shape.name = __obj_text("shape", at);
        __take(shape.mesh.indices, "indices", at);
        __take(shape.mesh.num_face_vertices, "num_face_vertices", at);
        __take(shape.mesh.material_ids, "material_ids", at);
        __take(shape.mesh.smoothing_group_ids, "smoothing_group_ids", at);
    }
    for (int at = 0; materials && at < __obj_count("materials", -1); at++) {
        materials->resize(materials->size() + 1);
        __take_material(materials->back(), at);
    }
    return parsed;
}
bool LoadObj(${OUTPUTS}, std::string* warn, std::string* err, ${OPTIONS}, bool default_vcols_fallback = true) {
    bool parsed = __obj_parse_file(filename, mtl_basedir, triangulate, default_vcols_fallback);
    return __take_all(parsed, attrib, shapes, materials, warn, err);
}
bool LoadObj(${OUTPUTS}, std::string* err, ${OPTIONS}) {
    return __take_all(__obj_parse_file(filename, mtl_basedir, triangulate, true), attrib, shapes, materials, err, err);
}
struct ObjReaderConfig {
    bool triangulate = true;
    std::string triangulation_method = "simple";
    bool vertex_color = true;
    std::string mtl_search_path;
};
class ObjReader {
    bool valid = false;
    attrib_t attrib;
    std::vector<shape_t> shapes;
    std::vector<material_t> materials;
    std::string warning;
    std::string error;
    bool take(bool parsed) { return valid = __take_all(parsed, &attrib, &shapes, &materials, &warning, &error); }
  public:
    bool ParseFromFile(const std::string& filename, const ObjReaderConfig& config = ObjReaderConfig()) {
        std::string folder = config.mtl_search_path;
        if (folder.empty()) folder = filename.substr(0, filename.rfind('/') + 1);
        return take(__obj_parse_file(filename.c_str(), folder.c_str(), config.triangulate, config.vertex_color));
    }
    bool ParseFromString(const std::string& obj_text, const std::string& mtl_text, const ObjReaderConfig& config = ObjReaderConfig()) {
        return take(__obj_parse_text(obj_text.c_str(), mtl_text.c_str(), config.triangulate, config.vertex_color));
    }
    bool Valid() const { return valid; }
    const attrib_t& GetAttrib() const { return attrib; }
    const std::vector<shape_t>& GetShapes() const { return shapes; }
    const std::vector<material_t>& GetMaterials() const { return materials; }
    const std::string& Warning() const { return warning; }
    const std::string& Error() const { return error; }
};
`;
