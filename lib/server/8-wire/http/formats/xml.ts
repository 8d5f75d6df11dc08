import { escapeText, fitsXml } from "./xml-escapes";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const PLAIN_NAME = /^(?!xml)[a-z_][\w.-]*$/i;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** Markup, and the line ends that a parser would turn into a line feed. */
const SPECIAL_IN_TEXT = /[&<>\r\u0085\u2028\u2029]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r\u0085\u2028\u2029]/g;

function referenceTo(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** `type` is left out where the element shows it: for text, and for an object with fields. */
interface Content {
  type?: string;
  markup: string;
}

/** `margin` is the line break and indent before the element, or empty for no white space. */
function contentOf(value: unknown, margin: string): Content {
  if (value === null) return { type: "null", markup: "" };
  if (typeof value === "string") {
    const type = fitsXml(value) ? undefined : "escaped";
    const text = type ? escapeText(value) : value;
    return { type, markup: text.replace(SPECIAL_IN_TEXT, referenceTo) };
  }
  if (typeof value !== "object") return { type: typeof value, markup: JSON.stringify(value) };
  const inner = margin && `${margin}  `;
  const isList = Array.isArray(value);
  const children = isList
    ? value.map((item) => elementOf("item", item, inner))
    : Object.entries(value).map(([name, field]) => elementOf(name, field, inner));
  if (children.length === 0) return { type: isList ? "list" : "object", markup: "" };
  return { type: isList ? "list" : undefined, markup: children.join("") + margin };
}

function elementOf(name: string, value: unknown, margin: string): string {
  const { type, markup } = contentOf(value, margin);
  const tag = PLAIN_NAME.test(name) ? name : "field";
  const named =
    tag === name ? "" : ` name="${escapeText(name).replace(SPECIAL_IN_ATTRIBUTE, referenceTo)}"`;
  const start = `${margin}<${tag}${named}${type ? ` type="${type}"` : ""}`;
  return markup === "" ? `${start}/>` : `${start}>${markup}</${tag}>`;
}

/** It starts from the JSON, so that the two cannot differ over a date or an undefined field. */
export function xmlOf(rootName: string, json: string, pretty: boolean): string {
  return DECLARATION + elementOf(rootName, JSON.parse(json), pretty ? "\n" : "");
}
