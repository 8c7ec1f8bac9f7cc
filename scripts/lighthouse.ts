// Writes the model and the texture of content/starters/model/: npx tsx scripts/lighthouse.ts
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";

type Color = [number, number, number];

const FOLDER = "content/starters/model/assets";
const SIDES = 12;
const TEXELS = 256;

const WHITE: Color = [240, 236, 226];
const RED: Color = [205, 58, 48];
const IRON: Color = [62, 68, 82];
const GLASS: Color = [255, 222, 120];
const STONE: Color = [158, 152, 146];
const GRASS: Color = [104, 160, 84];

const shaded = (color: Color, factor: number) => color.map((channel) => Math.round(channel * factor)) as Color;

function bricks(color: Color, x: number, y: number, height: number): Color {
  const course = Math.floor(y / height);
  const along = (x + (course % 2) * 8) % TEXELS;
  if (y % height === 0 || along % 16 === 0) return shaded(color, 0.86);
  return shaded(color, 1 - 0.025 * ((course * 7 + Math.floor(along / 16) * 5) % 3));
}

/** A door at the foot, and windows that wind up the tower. */
function tower(x: number, y: number): Color {
  const isIn = (side: number, bottom: number, height: number) =>
    Math.abs(x + 0.5 - ((side + 0.5) * TEXELS) / SIDES) < 7 && y >= bottom && y < bottom + height;
  if (isIn(0, 0, 22)) return [96, 60, 40];
  if ([11, 2, 5, 8].some((side, index) => isIn(side, index % 2 ? 91 : 35, 13)) || isIn(0, 63, 13)) return IRON;
  return bricks(Math.floor(y / 28) % 2 ? RED : WHITE, x, y, 4);
}

/** The outline from the ground up. Each band ends at a radius and a height, and takes some rows of the texture. */
const BANDS: { radius: number; height: number; rows: number; paint: (x: number, y: number) => Color }[] = [
  { radius: 1.05, height: 0, rows: 4, paint: () => STONE },
  { radius: 0.9, height: 0.2, rows: 20, paint: (x, y) => bricks(STONE, x, y, 10) },
  { radius: 0.44, height: 0.28, rows: 16, paint: (x, y) => shaded(GRASS, 1 - 0.04 * (((x >> 3) + (y >> 2)) % 2)) },
  { radius: 0.28, height: 1.72, rows: 140, paint: tower },
  { radius: 0.42, height: 1.8, rows: 12, paint: () => WHITE },
  { radius: 0.42, height: 1.86, rows: 8, paint: () => IRON },
  { radius: 0.22, height: 1.86, rows: 8, paint: () => IRON },
  { radius: 0.22, height: 2.14, rows: 24, paint: (x) => (((x + 2) * SIDES) % TEXELS < 4 * SIDES ? IRON : GLASS) },
  { radius: 0.32, height: 2.14, rows: 8, paint: () => RED },
  { radius: 0, height: 2.42, rows: 16, paint: () => RED },
];

const firstRowOf = (band: number) => BANDS.slice(0, band).reduce((sum, { rows }) => sum + rows, 0);

function texture(): Buffer {
  const png = new PNG({ width: TEXELS, height: TEXELS });
  for (const [band, { rows, paint }] of BANDS.entries()) {
    for (let y = 0; y < rows; y++) {
      const row = TEXELS - 1 - firstRowOf(band) - y;
      for (let x = 0; x < TEXELS; x++) png.data.set([...paint(x, y), 255], (row * TEXELS + x) * 4);
    }
  }
  return PNG.sync.write(png, { colorType: 2, deflateStrategy: 0 });
}

function model(): string {
  const lists = { v: [] as string[], vt: [] as string[], vn: [] as string[] };
  const indexIn = (kind: keyof typeof lists, ...values: number[]) => {
    const line = `${kind} ${values.map((value) => Number(value.toFixed(3))).join(" ")}`;
    return lists[kind].indexOf(line) + 1 || lists[kind].push(line);
  };
  const around = (side: number, radius: number, height: number) => {
    const angle = ((side - 0.5) / SIDES) * 2 * Math.PI;
    return [radius * Math.sin(angle), height, radius * Math.cos(angle)];
  };

  const faces = BANDS.flatMap((top, band) => {
    const foot = BANDS[band - 1] ?? { radius: 0, height: 0 };
    const [outward, upward] = [top.height - foot.height, (foot.radius - top.radius) * Math.cos(Math.PI / SIDES)];
    const length = Math.hypot(outward, upward);
    return Array.from({ length: SIDES }, (_, side) => {
      const normal = indexIn("vn", ...around(side + 0.5, outward / length, upward / length));
      // A row inside the band, so that filtering does not reach its neighbours.
      const corner = (at: number, ring: typeof foot) => {
        const row = ring === top ? firstRowOf(band + 1) - 1 : firstRowOf(band) + 1;
        const position = indexIn("v", ...around(at, ring.radius, ring.height));
        return `${position}/${indexIn("vt", at / SIDES, row / TEXELS)}/${normal}`;
      };
      const [a, b, c, d] = [corner(side, foot), corner(side + 1, foot), corner(side + 1, top), corner(side, top)];
      return [foot.radius > 0 && `f ${a} ${b} ${c}`, top.radius > 0 && `f ${a} ${c} ${d}`].filter(Boolean);
    }).flat();
  });
  return [
    "# A lighthouse. Y is up, and faces wind counter-clockwise.",
    ...Object.values(lists).flat(),
    ...faces,
    "",
  ].join("\n");
}

writeFileSync(`${FOLDER}/lighthouse.png`, texture());
writeFileSync(`${FOLDER}/lighthouse.obj`, model());
