import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { toSrgbByte } from "@/engine/gpu/images/numbers";
import { spellNumber } from "@/engine/inspect/blocks";
import { channelsOf, display, type Look, texelAt } from "@/engine/inspect/display";
import type { PlaneContents } from "@/engine/inspect/facts";
import { NumberField } from "./fields";
import own from "./images.module.css";
import styles from "./views.module.css";

const MOVES: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function PlaneCanvas({ plane: { width, height }, rgba }: { plane: PlaneContents; rgba: ImageDataArray }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current?.getContext("2d")?.putImageData(new ImageData(rgba, width, height), 0, 0);
  }, [rgba, width, height]);
  return <canvas ref={canvas} width={width} height={height} data-enlarged-texels={Math.max(width, height) <= 256} />;
}

function Value({ plane, x, y, sample }: { plane: PlaneContents; x: number; y: number; sample: number }) {
  const value = texelAt(plane, x, y, sample);
  const isEncoded = plane.layout.channels[0].numeric === "SRGB";
  // Neighboring depths differ only in their last digits.
  const spell = (each: number) => (plane.aspect === "depth" ? String(Number(each.toPrecision(7))) : spellNumber(each));
  return (
    <output className={own.value} aria-label="Value">
      <span className="visually-hidden">{`At ${x}, ${y}: `}</span>
      {channelsOf(plane).map((channel) => (
        <span key={channel}>
          <i>{plane.aspect === "color" ? "RGBA"[channel] : plane.aspect}</i> {spell(value[channel])}{" "}
        </span>
      ))}
      {isEncoded && (
        <i>stored as sRGB {value.slice(0, Math.min(3, plane.layout.channels.length)).map(toSrgbByte).join(", ")}</i>
      )}
    </output>
  );
}

interface PlaneViewerProps {
  name: string;
  plane: PlaneContents;
  look: Look;
  isStale: boolean;
}

export function PlaneViewer({ name, plane, look: { channel, sample, stretched }, isStale }: PlaneViewerProps) {
  const { width, height } = plane;
  const { rgba, range } = useMemo(
    () => display(plane, { channel, sample, stretched }),
    [plane, channel, sample, stretched],
  );
  // As fractions, so that the place stays the same in another level.
  const [place, setPlace] = useState([0.5, 0.5]);
  const [x, y] = [width, height].map((size, axis) => Math.max(0, Math.min(size - 1, Math.floor(place[axis] * size))));
  const moveTo = (column: number, row: number) => setPlace([(column + 0.5) / width, (row + 0.5) / height]);

  function onPointer({ clientX, clientY, currentTarget }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    setPlace([(clientX - box.left) / box.width, (clientY - box.top) / box.height]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const stride = event.shiftKey ? 10 : 1;
    moveTo(x + move[0] * stride, y + move[1] * stride);
  }

  return (
    <>
      <div className={own.stage} aria-busy={isStale} style={{ "--aspect": width / height } as CSSProperties}>
        <div
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move over its texels
          tabIndex={0}
          aria-label={`The texels of ${name}. The arrow keys move by one, and with Shift by ten.`}
          className={own.surface}
          onPointerMove={onPointer}
          onPointerDown={onPointer}
          onKeyDown={onKeyDown}
        >
          <PlaneCanvas plane={plane} rgba={rgba} />
          <span
            className={own.marker}
            style={{
              left: `${(100 * (x + 0.5)) / width}%`,
              top: `${(100 * (y + 0.5)) / height}%`,
              width: `${100 / width}%`,
              height: `${100 / height}%`,
            }}
          />
        </div>
      </div>
      <div className={`${styles.toolbar} ${own.readout}`}>
        <NumberField label="x" value={x} max={width - 1} onChange={(column) => moveTo(column, y)} />
        <NumberField label="y" value={y} max={height - 1} onChange={(row) => moveTo(x, row)} />
        <Value plane={plane} x={x} y={y} sample={sample} />
        {range && (
          <span className={own.range}>
            {Number(range[0].toPrecision(6))} <span /> <span className="visually-hidden">is dark, and light is</span>{" "}
            {Number(range[1].toPrecision(6))}
          </span>
        )}
      </div>
    </>
  );
}
