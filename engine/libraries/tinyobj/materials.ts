// MTL files. The tables here also make tinyobj::material_t.
import { numberOf, statementsOf } from "./statements";

/** Each member with the keywords that set it. */
export const COLORS = { ambient: "Ka", diffuse: "Kd", specular: "Ks", transmittance: "Kt Tf", emission: "Ke" };

export const NUMBERS = {
  shininess: "Ns",
  ior: "Ni",
  dissolve: "d",
  illum: "illum",
  roughness: "Pr",
  metallic: "Pm",
  sheen: "Ps",
  clearcoat_thickness: "Pc",
  clearcoat_roughness: "Pcr",
  anisotropy: "aniso",
  anisotropy_rotation: "anisor",
};

export const TEXTS = {
  name: "newmtl",
  ambient_texname: "map_Ka",
  diffuse_texname: "map_Kd",
  specular_texname: "map_Ks",
  specular_highlight_texname: "map_Ns",
  bump_texname: "map_bump map_Bump bump",
  displacement_texname: "disp map_disp map_Disp",
  alpha_texname: "map_d",
  reflection_texname: "refl",
  roughness_texname: "map_Pr",
  metallic_texname: "map_Pm",
  sheen_texname: "map_Ps",
  emissive_texname: "map_Ke",
  normal_texname: "norm",
};

export type Material = Record<string, number[] | string | undefined>;

const memberFor = (table: Record<string, string>, keyword: string) =>
  Object.keys(table).find((member) => table[member].split(" ").includes(keyword));

/** Such as `-bm 0.5` and `-s 1 1 1`, which stand before a texture's name. */
const TEXTURE_OPTIONS = /^(-([ost]( +[-+.\d]+(?= )){1,3}|mm +\S+ +\S+|[a-z]+ +\S+) +)+/;

export function parseMaterials(text: string): Material[] {
  const materials: Material[] = [];
  let hasDissolve = false;
  for (const { keyword, words, rest } of statementsOf(text)) {
    if (keyword === "newmtl") {
      materials.push({ name: rest, shininess: [1], ior: [1], dissolve: [1] });
      hasDissolve = false;
      continue;
    }
    const material = materials.at(-1);
    if (!material) continue;
    const numeric = memberFor(COLORS, keyword) ?? memberFor(NUMBERS, keyword);
    const textual = memberFor(TEXTS, keyword);
    if (numeric) material[numeric] = words.map((word) => numberOf(word));
    if (textual) material[textual] = rest.replace(TEXTURE_OPTIONS, "");
    if (keyword === "map_Kd") material.diffuse ??= [0.6, 0.6, 0.6];
    hasDissolve ||= keyword === "d";
    if (keyword === "Tr" && !hasDissolve) material.dissolve = [1 - numberOf(words[0])];
  }
  return materials;
}
