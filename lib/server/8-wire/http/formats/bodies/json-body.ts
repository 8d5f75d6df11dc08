import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";
import { bodyText } from "./body-text";
import { checkDepth } from "./limits";

function checkNesting(json: string): void {
  let depth = 0;
  let inText = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') inText = !inText;
    else if (inText) at += character === "\\" ? 1 : 0;
    else if (character === "{" || character === "[") checkDepth(++depth);
    else if (character === "}" || character === "]") depth--;
  }
}

export function readJsonBody(bytes: Buffer): unknown {
  const json = bodyText(bytes);
  checkNesting(json);
  try {
    return JSON.parse(json);
  } catch {
    throw unreadableBody();
  }
}
