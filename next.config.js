// "vkplay", "/vkplay" and "/vkplay/" all mean the same.
const basePath = `/${process.env.BASE_PATH ?? ""}`.replace(/^\/+/, "/").replace(/\/+$/, "");

/** @type {import("next").NextConfig} */
export default {
  output: "export",
  // In a static export, this moves only the finished site.
  ...(process.env.OUT_DIR && { distDir: process.env.OUT_DIR }),
  trailingSlash: true,
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  // `npm run typecheck` does this, once.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  // Otherwise `next dev` writes files into the project.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Among modules that import each other, as the C++ compiler's do, it can leave an imported constant undefined.
    turbopackScopeHoisting: false,
  },
};
