// Inserting a pipeline barrier or a layout transition, in the generation of barriers that the program uses.
import type { Expression } from "../../language/syntax/ast";
import type { Span, TextEdit } from "../../problem";
import type { Remedy, Scope, Transition } from "../../remedy";
import { certain, insertAfter, insertBefore } from "./edits";
import { compareStarts, type Outline } from "./outline";
import { initializerOf } from "./structs";

type Barrier = Extract<Remedy, { kind: "add-barrier" }>;

/** Where a function has returned the image, alone or in a struct: `texture.image` for `texture = makeImage(…)`. */
function receiverOf(outline: Outline, { creation, caller }: Transition): string | undefined {
  const isCall = (value: Expression | undefined) => value && caller && compareStarts(value.span, caller) === 0;
  const receiver =
    outline.assignments.find(({ value }) => isCall(value))?.path ??
    outline.declarations.find((each) => isCall(initializerOf(each)))?.declarator.name.text;
  return receiver && receiver + (/\.[\w.]+$/.exec(creation?.arguments.at(-1)?.text ?? "")?.[0] ?? "");
}

/** The expressions that may mean the image at a place, the likeliest first. */
function imageNames(outline: Outline, at: Span, path: string | undefined): string[] {
  const around = outline.functionAt(at);
  const text = around?.body ? outline.source.slice(around.body.span) : outline.fileAt(at).text;
  const parameters = around?.parameters ?? [];
  const isKnown = (name: string) => {
    const root = /^\w+/.exec(name)?.[0] ?? "";
    return parameters.some((each) => each.name?.text === root) || outline.declarationOf(root, at) !== undefined;
  };
  // Inside a method, a member is named without its object.
  const parts = path?.split(".") ?? [];
  const tails = parts.map((_, index) => parts.slice(index).join("."));
  const named = tails.filter((tail, index) => isKnown(tail) || index === tails.length - 1);
  const indices = [...new Set(Array.from(text.matchAll(/\[([A-Za-z_]\w*)\]/g), ([, index]) => index))];
  const indexed = named.flatMap((name) =>
    /\[\d+\]/.test(name) ? [...indices.slice(0, 2).map((index) => name.replace(/\[\d+\]/, `[${index}]`)), name] : name,
  );
  const passed = parameters.flatMap(
    ({ type, name }) => (/\bVkImage\b/.test(outline.source.slice(type.span)) && name?.text) || [],
  );
  return [...new Set([...passed, ...indexed])];
}

function imageMembers(image: Transition, name: string, isC: boolean): string[] {
  const { oldLayout, newLayout, aspects, baseLevel, levelCount, baseLayer, layerCount } = image;
  return [
    `oldLayout = ${oldLayout}`,
    `newLayout = ${newLayout}`,
    "srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED",
    "dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED",
    `image = ${name}`,
    `subresourceRange = ${isC ? "(VkImageSubresourceRange)" : ""}{${[aspects, baseLevel, levelCount, baseLayer, layerCount].join(", ")}}`,
  ];
}

function statements(outline: Outline, { site, from, to, image }: Barrier, imageName: string): string[] {
  const isC = outline.isC(site.span);
  const command = ["vkCmdPipelineBarrier2", "vkCmdPipelineBarrier2KHR"].find((name) => outline.hasWord(name));
  const name = outline.freshName(image ? "transition" : "barrier");
  const buffer = certain(site.arguments[0]).text;
  const side = (prefix: string, { stage, access }: Scope) =>
    command
      ? [`${prefix}StageMask = ${stage}`, `${prefix}AccessMask = ${access}`].map((line) =>
          line.replace(/VK_(PIPELINE_STAGE|ACCESS)_/g, "$&2_"),
        )
      : [`${prefix}AccessMask = ${access}`];
  const members = [...side("src", from), ...side("dst", to), ...(image ? imageMembers(image, imageName, isC) : [])];
  const lines = [
    `Vk${image ? "Image" : ""}MemoryBarrier${command ? 2 : ""} ${name} = {VK_STRUCTURE_TYPE_${image ? "IMAGE_" : ""}MEMORY_BARRIER${command ? "_2" : ""}};`,
    ...members.map((member) => `${name}.${member};`),
  ];
  if (!command) {
    const [none, one] = [`0, ${isC ? "NULL" : "nullptr"}`, `1, &${name}`];
    const arrays = image ? [none, none, one] : [one, none, none];
    return [...lines, `vkCmdPipelineBarrier(${[buffer, from.stage, to.stage, 0, ...arrays].join(", ")});`];
  }
  const dependency = outline.freshName("dependency");
  return [
    ...lines,
    `VkDependencyInfo ${dependency} = {VK_STRUCTURE_TYPE_DEPENDENCY_INFO};`,
    `${dependency}.${image ? "imageMemory" : "memory"}BarrierCount = 1;`,
    `${dependency}.p${image ? "Image" : ""}MemoryBarriers = &${name};`,
    `${command}(${buffer}, &${dependency});`,
  ];
}

/** Ways to write the barriers among the remedies. Only a trial run tells which of them helps. */
export function barrierPlans(outline: Outline, remedies: readonly Remedy[]): [title: string, edit: () => TextEdit[]][] {
  return remedies
    .filter((remedy) => remedy.kind === "add-barrier")
    .flatMap((remedy) => {
      const { site, place, image } = remedy;
      const moves = image && image.oldLayout !== image.newLayout;
      const title = `${moves ? `Add a transition to ${image.newLayout.replace("VK_IMAGE_LAYOUT_", "")}` : "Add a barrier"} ${place} line ${site.span.line}`;
      return (image ? imageNames(outline, site.span, image.name ?? receiverOf(outline, image)) : [""]).map(
        (name): [string, () => TextEdit[]] => [
          title,
          () =>
            (place === "before" ? insertBefore : insertAfter)(
              outline,
              certain(outline.statementAt(site.statement)),
              statements(outline, remedy, name),
            ),
        ],
      );
    });
}
