// tinyobjloader: its declarations, and the host that parses for its header.

import type { Host, HostValue, Pointer, Surroundings } from "../../language/library";
import type { Span } from "../../problem";
import { hostFunction, libraryOf } from "../declare";
import { DecodedFiles } from "../decodedFiles";
import { TINYOBJ_HEADER } from "./header";
import { emptyModel, type Model, parseObj } from "./parse";

const PARSE_FLAGS = ["bool triangulate", "bool fillColors"];

export const tinyobjLibrary = libraryOf(
  {
    __obj_parse_file: hostFunction("bool", "const char* filename", "const char* folder", ...PARSE_FLAGS),
    __obj_parse_text: hostFunction("bool", "const char* text", "const char* materials", ...PARSE_FLAGS),
    __obj_count: hostFunction("int", "const char* list", "int shape"),
    __obj_copy: hostFunction("void", "const char* list", "int shape", "void* elements"),
    __obj_text: hostFunction("const char*", "const char* member", "int owner"),
    __obj_number: hostFunction("float", "const char* member", "int material", "int index"),
  },
  { namespace: "tinyobj", text: TINYOBJ_HEADER },
);

const textOf = (value: HostValue) => (value as Pointer | null)?.text() ?? "";

/** A model, and all but its own file that went into it. */
interface Parsed {
  model: Model;
  triangulates: boolean;
  fillsColors: boolean;
  materials: Map<string, string | undefined>;
}

const models = new DecodedFiles<Parsed>(({ model }) => {
  const lists = [
    model.vertices,
    model.normals,
    model.texcoords,
    model.colors,
    ...model.shapes.map(({ indices }) => indices),
  ];
  return lists.reduce((bytes, { length }) => bytes + 8 * length, 0);
});

export function tinyobjHost(surroundings: Surroundings): Host {
  let model = emptyModel();

  function read(path: string, at: Span): string | undefined {
    const bytes = surroundings.readFile(path, at);
    return bytes && new TextDecoder().decode(bytes);
  }

  function parse(fromFile: boolean, at: Span, [first, second, triangulates, fillsColors]: readonly HostValue[]): Model {
    const file = fromFile ? surroundings.readFile(textOf(first), at) : new TextEncoder().encode(textOf(first));
    if (!file) return emptyModel(`Cannot open file [${textOf(first)}]\n`);
    function readMaterials(name: string) {
      if (!fromFile) return textOf(second);
      const path = textOf(second).replace(/[^/]$/, "$&/") + name;
      // A model does without its materials, so their absence is no missing file.
      return surroundings.kindOf(path) === "file" ? read(path, at) : undefined;
    }
    const options = { triangulates: Boolean(triangulates), fillsColors: Boolean(fillsColors) };
    const decode = (): Parsed => {
      const materials = new Map<string, string | undefined>();
      const noting = (name: string) => materials.set(name, readMaterials(name)).get(name);
      const parsed = parseObj(new TextDecoder().decode(file), { ...options, readMaterials: noting });
      return { model: parsed, ...options, materials };
    };
    const isCurrent = (known: Parsed) =>
      known.triangulates === options.triangulates &&
      known.fillsColors === options.fillsColors &&
      [...known.materials].every(([name, text]) => readMaterials(name) === text);
    return models.get(file, decode, isCurrent).model;
  }

  /** A member of a shape or, for -1, of the model. */
  const memberOf = <T>(name: string, shape: number) => Reflect.get(shape < 0 ? model : model.shapes[shape], name) as T;

  return {
    call({ name, span }, values) {
      if (name.startsWith("__obj_parse")) {
        model = parse(name === "__obj_parse_file", span, values);
        return model.error === "";
      }
      const [member, owner] = [textOf(values[0]), values[1] as number];
      if (name === "__obj_count") return memberOf<unknown[]>(member, owner).length;
      if (name === "__obj_number") return model.materials[owner][member]?.[values[2] as number] ?? 0;
      if (name === "__obj_text") {
        if (member === "shape") return model.shapes[owner].name;
        return owner < 0 ? memberOf<string>(member, owner) : (model.materials[owner][member] ?? "");
      }
      const list = memberOf<number[]>(member, owner);
      (values[2] as Pointer).write?.(
        new Uint8Array((owner < 0 ? new Float32Array(list) : new Int32Array(list)).buffer),
      );
      return undefined;
    },
  };
}
