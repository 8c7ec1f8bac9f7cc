import { useId, useState } from "react";
import { channelsOf, wantsStretching } from "@/engine/inspect/display";
import type { ImageFacts, LayoutFacts, PlaneChoice, StepFacts } from "@/engine/inspect/facts";
import { Button } from "../../ui/Button";
import { type Connection, useAnswer } from "./connection";
import { Choice, NumberField } from "./fields";
import own from "./images.module.css";
import { PlaneViewer } from "./PlaneViewer";
import { Facts, Text } from "./Text";
import styles from "./views.module.css";

/** Painting on the CPU waits until the stepping has paused. */
export const PAINT_DELAY_MS = 120;
const CHANNELS = ["Red", "Green", "Blue", "Alpha"];

function layoutOf({ layouts }: ImageFacts, { aspect, level, layer }: PlaneChoice): LayoutFacts {
  const covers = ({ aspects, baseLevel, levelCount, baseLayer, layerCount }: LayoutFacts) =>
    aspects.includes(aspect) &&
    level >= baseLevel &&
    level < baseLevel + levelCount &&
    layer >= baseLayer &&
    layer < baseLayer + layerCount;
  return layouts.findLast(covers) ?? layouts[0];
}

const firstPlane = ({ handle, aspects }: ImageFacts): PlaneChoice => ({
  image: handle,
  aspect: aspects[0],
  level: 0,
  layer: 0,
});

function summarizeLayouts(image: ImageFacts): string {
  const names = new Set<string>();
  for (const aspect of image.aspects)
    for (let level = 0; level < image.levels; level++)
      for (let layer = 0; layer < image.layers; layer++)
        names.add(layoutOf(image, { image: image.handle, aspect, level, layer }).layout);
  return names.size > 1 ? `${names.size} layouts` : [...names][0];
}

function describeShape({ width, height, format, levels, layers, samples }: ImageFacts): string {
  const counts = Object.entries({ levels, layers, samples }).flatMap(([noun, count]) =>
    count > 1 ? `${count} ${noun}` : [],
  );
  return [`${width} × ${height}`, format, ...counts].join(", ");
}

function keepInSight(row: HTMLElement | null) {
  const list = row?.parentElement;
  if (!list) return;
  list.scrollTop = Math.min(
    row.offsetTop,
    Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
  );
}

interface ImagesViewProps {
  connection: Connection;
  facts: StepFacts;
  /** Without one, the view follows the command. */
  chosen?: PlaneChoice;
  onChoose(plane?: PlaneChoice): void;
}

export function ImagesView({ connection, facts: { step, images, focus }, chosen, onChoose }: ImagesViewProps) {
  const group = useId();
  const [channel, setChannel] = useState<number>();
  const [sample, setSample] = useState(0);
  const [stretching, setStretching] = useState<Record<string, boolean>>({});
  const exists = ({ image, aspect, level, layer }: PlaneChoice) =>
    images.some(
      (each) => each.handle === image && each.aspects.includes(aspect) && level < each.levels && layer < each.layers,
    );
  const plane = [chosen, focus, ...images.slice(0, 1).map(firstPlane)].find((each) => each && exists(each));
  const { value: contents, refusal, isStale } = useAnswer(connection, "plane", plane && [step, plane], PAINT_DELAY_MS);
  const image = images.find(({ handle }) => handle === plane?.image);
  if (!plane || !image) return <p className={styles.note}>No image exists at this step.</p>;

  const { layout, text } = layoutOf(image, plane);
  const channels = contents ? channelsOf(contents) : [];
  const kind = `${plane.image} ${plane.aspect}`;
  const look = contents && {
    channel: channels.length > 1 && channels.includes(channel ?? -1) ? channel : undefined,
    sample: Math.min(sample, contents.samples - 1),
    stretched: stretching[kind] ?? wantsStretching(contents),
  };
  const levels = Array.from({ length: image.levels }, (_, level) => {
    const [width, height] = [image.width, image.height].map((size) => Math.max(1, size >> level));
    return [level, `${level}: ${width} × ${height}`] as const;
  });

  return (
    <>
      <div role="radiogroup" aria-label="Images" className={own.images}>
        {images.map((each) => (
          <label
            key={each.handle}
            className={own.image}
            data-chosen={each === image}
            ref={each === image ? keepInSight : undefined}
          >
            <input type="radio" name={group} checked={each === image} onChange={() => onChoose(firstPlane(each))} />
            <code>{each.name}</code>
            {each.role && <span className={styles.tag}>{each.role}</span>}
            <span className={own.layout}>{summarizeLayouts(each)}</span>
          </label>
        ))}
      </div>
      <div className={own.facts}>
        <Facts
          facts={[
            ["Layout", `\`${layout}\`, ${text}`],
            ["Texels", contents && !isStale ? contents.text : "…"],
            ["Image", `${describeShape(image)}; ${image.text}`],
          ]}
        />
      </div>
      <div className={styles.toolbar}>
        {image.aspects.length > 1 && (
          <Choice
            label="Aspect"
            value={plane.aspect}
            options={image.aspects.map((aspect) => [aspect, aspect] as const)}
            onChange={(aspect) => onChoose({ ...plane, aspect })}
          />
        )}
        {image.levels > 1 && (
          <Choice
            label="Level"
            value={plane.level}
            options={levels}
            onChange={(level) => onChoose({ ...plane, level })}
          />
        )}
        {image.layers > 1 && (
          <NumberField
            label="Layer"
            value={plane.layer}
            max={image.layers - 1}
            onChange={(layer) => onChoose({ ...plane, layer })}
          />
        )}
        {look && image.samples > 1 && (
          <NumberField label="Sample" value={look.sample} max={image.samples - 1} onChange={setSample} />
        )}
        {look && channels.length > 1 && (
          <Choice
            label="Channel"
            value={look.channel}
            options={[[undefined, "Color"], ...channels.map((each) => [each, CHANNELS[each]] as const)]}
            onChange={setChannel}
          />
        )}
        {look && (
          <Button
            size="small"
            aria-pressed={look.stretched}
            title="Show the least value as black and the greatest as white"
            onClick={() => setStretching({ ...stretching, [kind]: !look.stretched })}
          >
            Stretch
          </Button>
        )}
        {plane === chosen && (
          <Button size="small" title="Show the image that each command works on" onClick={() => onChoose(undefined)}>
            Follow the command
          </Button>
        )}
      </div>
      {contents && look ? (
        <PlaneViewer name={image.name} plane={contents} look={look} isStale={isStale} />
      ) : (
        <p className={styles.note} aria-busy={isStale}>
          {isStale ? "Painting…" : <Text text={refusal ?? ""} />}
        </p>
      )}
    </>
  );
}
