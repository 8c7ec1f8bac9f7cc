// OBJ files, read into the lists that tinyobjloader gives.
import { type Material, parseMaterials } from "./materials";
import { numberOf, statementsOf } from "./statements";
import { triangulate } from "./triangulate";

export interface Shape {
  name: string;
  /** The position's, the normal's and the texture coordinate's index of each corner; -1 for none. */
  indices: number[];
  num_face_vertices: number[];
  material_ids: number[];
  smoothing_group_ids: number[];
}

export interface Model {
  vertices: number[];
  normals: number[];
  texcoords: number[];
  colors: number[];
  shapes: Shape[];
  materials: Material[];
  warning: string;
  error: string;
}

export interface ParseOptions {
  triangulates: boolean;
  /** Without this, a file in which some vertex lacks a color has none. */
  fillsColors: boolean;
  readMaterials(name: string): string | undefined;
}

export const emptyModel = (error = ""): Model => ({
  vertices: [],
  normals: [],
  texcoords: [],
  colors: [],
  shapes: [],
  materials: [],
  warning: "",
  error,
});

const newShape = (name: string): Shape => ({
  name,
  indices: [],
  num_face_vertices: [],
  material_ids: [],
  smoothing_group_ids: [],
});

/** Files count from 1, or back from the latest with a negative number. Undefined for what names no vertex. */
function cornerOf(word: string, { vertices, normals, texcoords }: Model): number[] | undefined {
  const [position, texcoord, normal] = word.split("/").map((part) => Number.parseInt(part, 10));
  const index = (value: number | undefined, count: number) => (!value ? -1 : value > 0 ? value - 1 : count + value);
  const corner = [
    index(position, vertices.length / 3),
    index(normal, normals.length / 3),
    index(texcoord, texcoords.length / 2),
  ];
  return corner[0] < 0 ? undefined : corner;
}

interface Face {
  shape: Shape;
  corners: number[][];
  material: number;
  smoothing: number;
}

function addFace({ shape, corners, material, smoothing }: Face, model: Model, triangulates: boolean) {
  const isCut = triangulates && corners.length > 3;
  if (corners.length < 3 || (isCut && corners.some(([position]) => position * 3 >= model.vertices.length))) {
    model.warning += "A face has too few corners, or names a vertex that is not there.\n";
    return;
  }
  const order = isCut
    ? triangulate(corners.map(([at]) => model.vertices.slice(at * 3, at * 3 + 3)))
    : [...corners.keys()];
  for (const corner of order) shape.indices.push(...corners[corner]);
  for (let left = isCut ? order.length / 3 : 1; left > 0; left--) {
    shape.num_face_vertices.push(isCut ? 3 : corners.length);
    shape.material_ids.push(material);
    shape.smoothing_group_ids.push(smoothing);
  }
}

export function parseObj(text: string, { triangulates, fillsColors, readMaterials }: ParseOptions): Model {
  const model = emptyModel();
  const faces: Face[] = [];
  const materialIds = new Map<string, number>();
  const libraries = new Set<string>();
  let [shape, material, smoothing, allColored] = [newShape(""), -1, 0, true];
  for (const { keyword, words, rest, line } of statementsOf(text)) {
    if (keyword === "v") {
      const isColored = words.length >= 6 && !words.slice(3, 6).some((word) => word.startsWith("#"));
      allColored &&= isColored;
      model.vertices.push(numberOf(words[0]), numberOf(words[1]), numberOf(words[2]));
      for (let channel = 3; channel < 6; channel++) model.colors.push(isColored ? numberOf(words[channel], 1) : 1);
    } else if (keyword === "vn") model.normals.push(numberOf(words[0]), numberOf(words[1]), numberOf(words[2]));
    else if (keyword === "vt") model.texcoords.push(numberOf(words[0]), numberOf(words[1]));
    else if (keyword === "f") {
      const corners =
        rest
          .replace(/#.*/, "")
          .match(/\S+/g)
          ?.map((word) => cornerOf(word, model)) ?? [];
      if (!corners.every((corner) => corner !== undefined))
        return emptyModel(`The face on line ${line} has an index that names no vertex.\n`);
      faces.push({ shape, corners, material, smoothing });
    } else if (keyword === "o" || keyword === "g") shape = newShape(keyword === "o" ? rest : words.join(" "));
    else if (keyword === "s") smoothing = Math.max(Number.parseInt(rest, 10) || 0, 0);
    else if (keyword === "usemtl") {
      material = materialIds.get(words[0]) ?? -1;
      if (material < 0) model.warning += `material [ '${words[0]}' ] not found in .mtl\n`;
    } else if (keyword === "mtllib" && !libraries.has(rest)) {
      libraries.add(rest);
      const source = words.reduce<string | undefined>((found, name) => found ?? readMaterials(name), undefined);
      if (source === undefined) model.warning += `Material file [ ${rest} ] not found.\n`;
      for (const each of parseMaterials(source ?? "")) {
        if (!materialIds.has(each.name as string)) materialIds.set(each.name as string, model.materials.length);
        model.materials.push(each);
      }
    }
  }
  for (const face of faces) addFace(face, model, triangulates);
  model.shapes = [...new Set(faces.map((face) => face.shape))].filter(({ indices }) => indices.length > 0);
  if (!allColored && !fillsColors) model.colors = [];
  return model;
}
