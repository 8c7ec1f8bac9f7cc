import { ICON_SIZES, iconPng } from "../png";

export const dynamic = "force-static";

export const generateStaticParams = () => ICON_SIZES.map((size) => ({ file: `${size}.png` }));

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }) {
  const png = iconPng(Number.parseInt((await params).file, 10));
  return new Response(new Uint8Array(png), { headers: { "Content-Type": "image/png" } });
}
