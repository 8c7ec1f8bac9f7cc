import type { MetadataRoute } from "next";
import { withBasePath } from "@/components/basePath";
import { ICON_SIZES } from "./icons/png";

export const dynamic = "force-static";

export default function manifest(): MetadataRoute.Manifest {
  return {
    id: withBasePath("/"),
    name: "vkplay",
    description: "Learn Vulkan by running it.",
    start_url: withBasePath("/play/"),
    scope: withBasePath("/"),
    display: "standalone",
    theme_color: "#4f46e5",
    background_color: "#ffffff",
    icons: ICON_SIZES.flatMap((size) =>
      (["any", "maskable"] as const).map((purpose) => ({
        src: withBasePath(`/icons/${size}.png`),
        sizes: `${size}x${size}`,
        type: "image/png",
        purpose,
      })),
    ),
  };
}
