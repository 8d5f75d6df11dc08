import { isBuiltin } from "node:module";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "..", "..");
const SHARED = ["lib/contract", "lib/domain", "messages"];
const DATABASE_FILES = ["lib/server/runtime/database", "lib/server/runtime/generated"];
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
 * those in `uses`.
 *
 * @type {{ folder: string, uses: string[], refusesFiles?: string[], refusesPackage?: (name: string) => boolean }[]}
 */
const LAYERS = [
  {
    folder: "app/api",
    uses: ["lib/server", ...SHARED],
    refusesFiles: DATABASE_FILES,
    refusesPackage: isDatabasePackage,
  },
  {
    folder: "app",
    uses: ["components", "lib/client", "lib/api-client", "lib/server", ...SHARED],
    refusesFiles: [...DATABASE_FILES, ...EVERY_CONTRACT],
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
  { folder: "lib/domain", uses: [], refusesPackage: (name) => name !== "decimal.js" },
  { folder: "lib/server", uses: SHARED },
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

/** @param {string} absolute */
function fromRoot(absolute) {
  return path.relative(ROOT, absolute).split(path.sep).join("/");
}

/**
 * @param {(typeof LAYERS)[number]} layer
 * @param {string} importer
 * @param {string} specifier
 */
function allows(layer, importer, specifier) {
  const isAlias = specifier.startsWith("@/");
  if (!isAlias && !/^[./]/.test(specifier)) return layer.refusesPackage?.(specifier) !== true;
  const target = fromRoot(
    isAlias ? path.join(ROOT, specifier.slice(2)) : path.resolve(path.dirname(importer), specifier),
  );
  /** @param {string} place */
  const holdsTarget = (place) => isIn(target, place);
  return [layer.folder, ...layer.uses].some(holdsTarget) && !layer.refusesFiles?.some(holdsTarget);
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
    const layer = LAYERS.find(({ folder }) => isIn(fromRoot(context.filename), folder));
    if (layer === undefined) return {};
    /** @param {import("estree").Literal} node */
    const check = (node) => {
      const specifier = String(node.value);
      if (allows(layer, context.filename, specifier)) return;
      context.report({ node, messageId: "refused", data: { layer: layer.folder, specifier } });
    };
    return { "Literal.source": check };
  },
};
