import { isBuiltin } from "node:module";
import { SERVER_FILES_OF_PAGES } from "../setup/server-files-of-pages.mjs";
import { fromRoot, targetOf } from "./import-graph.mjs";

const SHARED = ["lib/contract", "lib/domain", "messages"];
/** From the bottom. Each may import those before it. */
const SERVER_LAYERS = [
  "1-runtime",
  "2-callers",
  "3-games",
  "4-prices",
  "5-trading",
  "6-results",
  "7-features",
  "8-wire",
  "9-root",
].map((name) => `lib/server/${name}`);
const DATABASE_FILES = ["lib/server/1-runtime/database", "lib/server/1-runtime/generated"];
/** A page loads only the contracts that it uses. */
const EVERY_CONTRACT = [
  "lib/api-client/index",
  "lib/api-client/create-client",
  "lib/contract/routes",
];

/** @param {string} name */
const isDatabasePackage = (name) => /^(pg|prisma|@prisma)(\/|$)/.test(name);
/** @param {string} name */
const isServerPackage = (name) => isBuiltin(name) || isDatabasePackage(name);

/**
 * A file belongs to the first layer whose folder holds it. It may import from that folder and from
 * those in `uses`, and only types from those in `usesTypes`.
 *
 * @type {{ folder: string, uses: string[], usesTypes?: string[], refusesFiles?: string[], refusesPackage?: (name: string) => boolean }[]}
 */
const LAYERS = [
  {
    folder: "app/api",
    uses: [...SERVER_LAYERS.slice(0, -1), ...SHARED],
    refusesFiles: DATABASE_FILES,
    refusesPackage: isDatabasePackage,
  },
  {
    folder: "app",
    uses: ["components", "lib/client", "lib/api-client", ...SERVER_FILES_OF_PAGES, ...SHARED],
    usesTypes: ["lib/server/9-root/page-services"],
    refusesFiles: [...EVERY_CONTRACT, "app/api"],
    refusesPackage: isDatabasePackage,
  },
  {
    folder: "components",
    uses: ["lib/client", "lib/api-client", ...SHARED],
    refusesFiles: EVERY_CONTRACT,
    refusesPackage: isServerPackage,
  },
  {
    folder: "lib/client",
    uses: ["lib/api-client", ...SHARED],
    refusesFiles: EVERY_CONTRACT,
    refusesPackage: isServerPackage,
  },
  {
    folder: "lib/api-client",
    uses: ["lib/contract", "lib/domain"],
    refusesPackage: (name) => !["zod", "eventsource-parser"].includes(name),
  },
  { folder: "lib/contract", uses: SHARED, refusesPackage: isServerPackage },
  {
    folder: "lib/domain",
    uses: [],
    refusesPackage: (name) => !["decimal.js", "@internationalized/date"].includes(name),
  },
  ...SERVER_LAYERS.map((folder, place) => ({
    folder,
    uses: [...SERVER_LAYERS.slice(0, place), ...SHARED],
    refusesPackage: (/** @type {string} */ name) =>
      /^next(\/|$)/.test(name) && !folder.endsWith("wire"),
  })),
  // What is in no layer can use none, and no layer can use it.
  { folder: "lib/server", uses: SHARED, refusesFiles: SERVER_LAYERS },
  { folder: "bin", uses: ["lib/server", "lib/api-client", ...SHARED] },
  { folder: "bench", uses: ["bin", "lib/api-client", "lib/server", "test", ...SHARED] },
];

/**
 * @param {string} file
 * @param {string} place A folder, or a file without its extension.
 */
function isIn(file, place) {
  return file === place || file.startsWith(`${place}/`) || file.startsWith(`${place}.`);
}

/**
 * @param {(typeof LAYERS)[number]} layer
 * @param {string} importer
 * @param {string} specifier
 * @param {boolean} isType
 */
function allows(layer, importer, specifier, isType) {
  const target = targetOf(importer, specifier);
  if (target === undefined) return layer.refusesPackage?.(specifier) !== true;
  /** @param {string} place */
  const holdsTarget = (place) => isIn(target, place);
  const usable = [layer.folder, ...layer.uses, ...((isType && layer.usesTypes) || [])];
  return usable.some(holdsTarget) && !layer.refusesFiles?.some(holdsTarget);
}

/**
 * Judges an import by the file that it leads to, so that a relative path is no way round.
 *
 * @type {import("eslint").Rule.RuleModule}
 */
export const importDirection = {
  meta: {
    type: "problem",
    schema: [],
    messages: { refused: '{{layer}} may not import "{{specifier}}"; see docs/architecture.md.' },
  },
  create(context) {
    const file = fromRoot(context.filename);
    const layer = LAYERS.find(({ folder }) => isIn(file, folder));
    if (layer === undefined) return {};
    /** @param {import("estree").Literal & import("eslint").Rule.NodeParentExtension} node */
    const check = (node) => {
      const specifier = String(node.value);
      const isType = "importKind" in node.parent && node.parent.importKind === "type";
      if (allows(layer, file, specifier, isType)) return;
      context.report({ node, messageId: "refused", data: { layer: layer.folder, specifier } });
    };
    return { "Literal.source": check };
  },
};
