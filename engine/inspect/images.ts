// The images that exist at a step, with their layouts and what the step does with them.
import { type Journal, type Run, standing } from "../vulkan/commandBuffers/journal";
import type { Recorded } from "../vulkan/core/recording";
import type { Image } from "../vulkan/images/images";
import { type ImageRange, wholeRange } from "../vulkan/images/ranges";
import { placeOfCall } from "../vulkan/sync/hazardReport";
import type { Reference } from "../vulkan/sync/passes";
import { firstPlaneOf, type PassPlace, passAt } from "./barriers";
import type { ImageFacts, LayoutFacts, StepFacts } from "./facts";
import { layoutName, plain, short, spellCall } from "./words";

interface Role {
  range: ImageRange;
  role: string;
}

function attachmentRoles({ plan, subpass }: PassPlace, isOver: boolean): Role[] {
  const { colors = [], resolves = [], inputs = [], depth, stencil, depthResolve } = plan.subpasses[subpass] ?? {};
  const as = (role: string, references: readonly (Reference | undefined)[]) =>
    references.flatMap((reference) => {
      const attachment = reference && plan.attachments[reference.attachment];
      return attachment ? { range: attachment.view, role } : [];
    });
  const resolved = as("resolve attachment", [...resolves, depthResolve]);
  return [
    ...(isOver ? resolved : []),
    ...as("color attachment", colors),
    ...as("depth attachment", [depth]),
    ...as("stencil attachment", [stencil]),
    ...resolved,
    ...as("input attachment", inputs),
  ];
}

/** The most telling comes first. */
function rolesOf({ effects }: Recorded, pass: PassPlace | undefined): Role[] {
  const accessed = (writes: boolean) =>
    effects.flatMap((effect) =>
      effect.kind === "access" && effect.usage.writes === writes && "image" in effect.part
        ? { range: effect.part, role: writes ? "written" : "read" }
        : [],
    );
  const inBarriers = effects
    .flatMap((effect) => (effect.kind === "barriers" ? effect.barriers : []))
    .flatMap(({ part }) => (part && "image" in part ? { range: part, role: "in this barrier" } : []));
  const expected = effects.flatMap((effect) =>
    effect.kind === "expectLayout" ? { range: effect.range, role: "read" } : [],
  );
  const isOver = effects.some(({ kind }) => kind === "leavePass");
  return [
    ...(pass ? attachmentRoles(pass, isOver) : []),
    ...accessed(true),
    ...inBarriers,
    ...accessed(false),
    ...expected,
  ];
}

const boundsOf = ({ aspects, baseLevel, levelCount, baseLayer, layerCount }: ImageRange) => ({
  aspects,
  baseLevel,
  levelCount,
  baseLayer,
  layerCount,
});

function layoutsAt(journal: Journal, image: Image, step: number): LayoutFacts[] {
  const changes = standing(journal.layouts.get(image)?.filter((change) => change.step <= step) ?? []);
  const text = image.givenBy === "playground" ? "as it is given" : "since no submitted command has changed it";
  return [
    { ...boundsOf(wholeRange(image)), layout: layoutName(image.initialLayout), text },
    ...changes.map(({ range, layout, call }) => ({
      ...boundsOf(range),
      layout: layoutName(layout),
      text: `set by ${spellCall(call)}`,
    })),
  ];
}

function describeImage(journal: Journal, image: Image, step: number): ImageFacts {
  const { handle, width, height, levels, layers, samples, aspects, createdBy } = image;
  return {
    handle,
    name: plain(journal.names.of(image)),
    text: createdBy ? `created on ${placeOfCall(createdBy)}` : "given to every snippet",
    format: short("VkFormat", image.format),
    width,
    height,
    levels,
    layers,
    samples,
    aspects,
    layouts: layoutsAt(journal, image, step),
  };
}

/** For a command without an image of its own: that of the last one before it, or else of the next. */
function nearestRange({ commands, images }: Run, index: number): ImageRange | undefined {
  const hasImage = (command: Recorded) =>
    rolesOf(command, undefined).length > 0 || command.effects.some(({ kind }) => /Pass$/.test(kind));
  const before = commands.findLastIndex((command, at) => at < index && hasImage(command));
  const nearest = before < 0 ? commands.findIndex(hasImage) : before;
  const roles = nearest < 0 ? [] : rolesOf(commands[nearest], passAt(commands, nearest));
  return roles.find(({ range }) => images.includes(range.image))?.range;
}

export function imagesAt(
  journal: Journal,
  run: Run,
  step: number,
  pass?: PassPlace,
): Pick<StepFacts, "images" | "focus"> {
  const index = step - run.first;
  const roles = rolesOf(run.commands[index], pass).filter(({ range }) => run.images.includes(range.image));
  const images = run.images.map((image) => ({
    ...describeImage(journal, image, step),
    role: roles.find(({ range }) => range.image === image)?.role,
  }));
  const range = roles[0]?.range ?? nearestRange(run, index);
  return { images, focus: range && firstPlaneOf(range) };
}
