import { readFile } from "node:fs/promises";
import path from "node:path";
import swaggerFolder from "swagger-ui-dist/absolute-path.js";
import { hrefOf } from "@/lib/contract/route-contract";
import { getDocsFileContract, getOpenApiContract } from "@/lib/contract/service";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { Bytes } from "@/lib/server/1-runtime/answers/reply";

export const OPEN_API_HREF = `${hrefOf(getOpenApiContract, {})}.json`;

const hrefOfFile = (name: string): string => hrefOf(getDocsFileContract, { name });

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API · Paper Street</title>
    <link rel="icon" href="/icon.svg">
    <link rel="stylesheet" href="${hrefOfFile("swagger-ui.css")}">
    <link rel="stylesheet" href="${hrefOfFile("contrast.css")}">
    <script defer src="${hrefOfFile("swagger-ui-bundle.js")}"></script>
    <script defer src="${hrefOfFile("start.js")}"></script>
  </head>
  <body><main id="docs"></main></body>
</html>
`;

/** Without `validatorUrl: null`, Swagger UI may send the document's address to swagger.io. */
const START_SCRIPT = `
const dark = matchMedia("(prefers-color-scheme: dark)");
dark.onchange = () => document.documentElement.classList.toggle("dark-mode", dark.matches);
dark.onchange();
SwaggerUIBundle({
  url: "${OPEN_API_HREF}",
  dom_id: "#docs",
  validatorUrl: null,
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: 0,
  tryItOutEnabled: true,
});
`;

/** Swagger UI's light colours fall short of WCAG's 4.5:1. */
const CONTRAST_STYLE = `
html:not(.dark-mode) .swagger-ui .info .title small { background: #565f70; }
html:not(.dark-mode) .swagger-ui .info .title small.version-stamp { background: #08743f; }
html:not(.dark-mode) .swagger-ui .info a { color: #2450d8; }
html:not(.dark-mode) .swagger-ui .btn.authorize { color: #08743f; border-color: #08743f; }
html:not(.dark-mode) .swagger-ui .btn.authorize svg { fill: #08743f; }
`;

const STYLE_TYPE = "text/css; charset=utf-8";
const SCRIPT_TYPE = "text/javascript; charset=utf-8";
const TYPE_OF_PACKAGED_FILE = new Map([
  ["swagger-ui-bundle.js", SCRIPT_TYPE],
  ["swagger-ui.css", STYLE_TYPE],
]);

export function docsPage(): Bytes {
  return new Bytes("text/html; charset=utf-8", Buffer.from(PAGE));
}

export async function docsFile(name: string): Promise<Bytes> {
  if (name === "start.js") return new Bytes(SCRIPT_TYPE, Buffer.from(START_SCRIPT));
  if (name === "contrast.css") return new Bytes(STYLE_TYPE, Buffer.from(CONTRAST_STYLE));
  const type = TYPE_OF_PACKAGED_FILE.get(name);
  if (!type) throw new ApiError(404, "generic.not.found");
  const file = path.join(swaggerFolder(), name);
  return new Bytes(type, await readFile(file));
}
