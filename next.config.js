const basePath = process.env.BASE_PATH ?? "";

/** @type {import("next").NextConfig} */
export default {
  output: "export",
  trailingSlash: true,
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  // `npm run typecheck` does this, once.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  // Otherwise `next dev` writes files into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
