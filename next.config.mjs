import path from "node:path";
import createNextIntlPlugin from "next-intl/plugin";

/** @type {import("next").NextConfig} */
const config = {
  // Our own server runs the route.ts files in production, so the build leaves them out.
  ...(process.env.NODE_ENV === "production" && { pageExtensions: ["tsx"] }),
  // Our own server compresses everything but the API.
  compress: false,
  // The hash of the sources, so that servers that were built apart can serve one another's pages.
  generateBuildId: () => process.env.PAPERSTREET_BUILD_ID ?? null,
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    mcpServer: false,
    // Loading every page at once holds up the first request for a second.
    preloadEntriesOnStart: false,
    // The cache only speeds up a developer's next build.
    turbopackFileSystemCacheForBuild: process.env.PAPERSTREET_BUILD_CACHE !== "off",
    // Fewer and larger scripts compress better.
    turbopackMinifyBeforeChunking: false,
    turbopackChunking: { minChunkSize: 150_000, maxMergeChunkSize: 400_000 },
  },
  allowedDevOrigins: ["127.0.0.1"],
  // For the API in development.
  serverExternalPackages: [
    "@node-rs/argon2",
    "pg",
    "pino",
    "prom-client",
    "sharp",
    "swagger-ui-dist",
  ],
  turbopack: {
    // Keeps a lockfile in some folder above from being taken for the project's. An installed
    // package is built in a copy, which needs a wider root: see bin/setup/build-in-copy.ts.
    root: process.env.PAPERSTREET_BUILD_ROOT ?? import.meta.dirname,
    resolveAlias: { "use-intl/format-message": "./app/_bundling/format-message.ts" },
    rules: {
      "schemas.js": {
        condition: { all: ["browser", { path: /zod\/v4\/classic\/schemas\.js$/ }] },
        loaders: [path.join(import.meta.dirname, "app/_bundling/zod-without-json-schema.cjs")],
      },
    },
  },
  // `npm test` runs tsc, and a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default createNextIntlPlugin("./app/i18n-request.ts")(config);
