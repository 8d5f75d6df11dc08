import { SaxesParser, type SaxesTagPlain } from "saxes";
import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";
import { excerpt } from "@/lib/server/1-runtime/tables/findings";
import { unescapeText } from "../xml-escapes";
import { bodyText } from "./body-text";
import { groupFields, oneOrList } from "./group-fields";
import { checkDepth } from "./limits";
import { booleanIn, numberIn } from "./typed-by-schema";

/** By a document's first bytes: a byte-order mark, or "<" in two bytes. */
const MARKS: [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["3c00", "utf-16le"],
  ["003c", "utf-16be"],
];
const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/;
const KNOWN_ATTRIBUTE = /^(?:type$|xmlns$|xmlns:|xml:|xsi:)/;

interface Element {
  name: string;
  type: string | undefined;
  text: string;
  children: [name: string, value: unknown][];
}

function encodingOf(bytes: Buffer, charset: string | undefined): string | undefined {
  const marked = MARKS.find(([hex]) => bytes.toString("hex", 0, 3).startsWith(hex));
  if (marked) return marked[1];
  const declared = charset ?? DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 200))?.[1];
  // .NET declares UTF-16 for any XML that it writes to a string, however that is then sent.
  return declared?.toLowerCase().startsWith("utf-16") ? undefined : declared;
}

function elementOf({ name: tag, attributes }: SaxesTagPlain): Element {
  const name = tag === "field" ? attributes.name : undefined;
  // A value in an attribute would be lost without a word.
  const stray = Object.keys(attributes).find(
    (key) => !KNOWN_ATTRIBUTE.test(key) && !(key === "name" && name !== undefined),
  );
  if (stray) throw unreadableBody("body.cause.xml.attribute", { name: excerpt(stray) });
  const type = booleanIn(attributes["xsi:nil"] ?? "") ? "null" : attributes.type;
  return { name: name === undefined ? tag : unescapeText(name), type, text: "", children: [] };
}

function holdsElements({ type, children }: Element): boolean {
  return type === "list" || type === "object" || children.length > 0;
}

/** Undefined if the element does not hold what its type says, here and in `containerOf`. */
function leafOf({ type, text }: Element): unknown {
  switch (type) {
    case undefined:
      return text;
    case "escaped":
      return unescapeText(text);
    case "number":
      return numberIn(text);
    case "boolean":
      return booleanIn(text);
    default:
      return type === "null" && text.trim() === "" ? null : undefined;
  }
}

function containerOf({ type = "object", text, children }: Element): unknown {
  if (text.trim() !== "") return undefined;
  if (type === "list") return children.map(([, value]) => value);
  if (type !== "object") return undefined;
  return Object.fromEntries(groupFields(children).map(([name, all]) => [name, oneOrList(all)]));
}

function valueOf(element: Element): unknown {
  const value = holdsElements(element) ? containerOf(element) : leafOf(element);
  if (value !== undefined) return value;
  throw unreadableBody("body.cause.xml.content", { name: excerpt(element.name) });
}

/** What the root element holds, whatever its name. An element without a `type` stays text. */
export function readXmlBody(bytes: Buffer, charset?: string): unknown {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let root: unknown;
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on("doctype", () => {
    throw unreadableBody("body.cause.xml.doctype");
  });
  parser.on("error", () => {
    throw unreadableBody("body.cause.xml.malformed", { line: parser.line, column: parser.column });
  });
  parser.on("opentag", (tag) => {
    const element = elementOf(tag);
    checkDepth(open.length + (holdsElements(element) ? 1 : 0));
    open.push(element);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (!element) return;
    root = valueOf(element);
    open.at(-1)?.children.push([element.name, root]);
  });
  parser.write(bodyText(bytes, encodingOf(bytes, charset)).trimStart()).close();
  return root;
}
