// Names as C++ declarations.
import type { Overload } from "../../language/compile/functions";
import type { Entity } from "../../language/compile/scope";
import { spell, type Type } from "../../language/types";
import { BUILTIN_SIGNATURES } from "./builtinSignatures";

export interface Signature {
  returns: string;
  parameters: { name: string; label: string }[];
}

const parameter = (type: Type, name = "") => ({ name, label: spell(type, name) });

const ofOverload = ({ node, type, frame, parameters }: Overload): Signature => ({
  returns: node.returns ? spell(frame?.returns ?? type.returns) : "",
  parameters: parameters.map((each, index) => parameter(each, node.parameters[index].name?.text)),
});

function ofBuiltin(name: string): Signature[] {
  const [returns, list] = BUILTIN_SIGNATURES.get(name) ?? [];
  if (returns === undefined) return [];
  return [
    {
      returns,
      parameters: (list ? list.split(", ") : []).map((label) => ({ label, name: /\w*$/.exec(label)?.[0] ?? "" })),
    },
  ];
}

/** Every way to call it. */
export function signaturesOf(entity: Entity | undefined, name: string): Signature[] {
  switch (entity?.kind) {
    case "host":
      return [
        {
          returns: spell(entity.host.returns),
          parameters: entity.host.parameters.map((each) => parameter(each.type, each.name)),
        },
      ];
    case "functions":
      return entity.overloads.map(ofOverload);
    case "builtin":
      return ofBuiltin(name);
    case "type":
      return entity.type.kind === "struct" ? entity.type.layout.constructors.map(ofOverload) : ofBuiltin(name);
    case "variable": {
      const { type } = entity.variable;
      return type.kind === "struct" ? signaturesOf(type.layout.scope?.own("operator()"), name) : [];
    }
    default:
      return [];
  }
}

export const spellSignature = (name: string, { returns, parameters }: Signature) =>
  `${returns} ${name}(${parameters.map(({ label }) => label).join(", ")})`.trim();

/** What a name belongs to, without the name: the short text beside a completion. */
export function detailOf(entity: Entity, name: string): string {
  const [signature] = signaturesOf(entity, name);
  if (signature && entity.kind !== "type") return spellSignature(name, signature);
  if (entity.kind === "variable") return spell(entity.variable.type);
  if (entity.kind === "constant") return spell(entity.type);
  if (entity.kind === "member") return spell(entity.member.type);
  if (entity.kind !== "type") return entity.kind === "builtin" ? "function" : entity.kind;
  return entity.type.alias
    ? "typedef"
    : entity.type.kind === "struct" || entity.type.kind === "enum"
      ? entity.type.kind
      : "type";
}

function declareType(name: string, type: Type): string {
  if (type.kind === "struct" && !type.alias) {
    const { members, union } = type.layout;
    return [
      `${union ? "union" : "struct"} ${name} {`,
      ...members.map((member) => `    ${spell(member.type, member.name)};`),
      "};",
    ].join("\n");
  }
  if (type.kind === "enum" && !type.alias) return `enum ${type.scoped ? "class " : ""}${name}`;
  return type.alias ? `typedef ${spell({ ...type, alias: undefined }, name)};` : spell(type);
}

export function declarationOf(entity: Entity, name: string): string | undefined {
  if (entity.kind === "type") return declareType(name, entity.type);
  const signatures = signaturesOf(entity, name);
  if (signatures.length) {
    const onLines = ({ returns, parameters }: Signature) =>
      `${returns} ${name}(\n${parameters.map(({ label }) => `    ${label}`).join(",\n")})`;
    return signatures
      .map((each) => `${spellSignature(name, each).length > 80 ? onLines(each) : spellSignature(name, each)};`)
      .join("\n");
  }
  if (entity.kind === "constant") return `${spell(entity.type, name)} = ${entity.value}`;
  if (entity.kind === "member") return spell(entity.member.type, `${entity.of.layout.name}::${name}`);
  if (entity.kind !== "variable") return undefined;
  const { type, known } = entity.variable;
  const shown = type.id === "float" && known !== undefined ? Number(known.toPrecision(7)) : known;
  return spell(type, name) + (shown === undefined ? "" : ` = ${shown}`);
}
