import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";

/** Follows docs/api.md with another parser than the product's, and shares no code with its writer. */
function valueOf(element) {
  const children = [...element.childNodes].filter((node) => node.nodeType === node.ELEMENT_NODE);
  const type = element.getAttribute("type") ?? (children.length > 0 ? "object" : "text");
  const unescaped = (text) => text.replace(/\\u..../g, (escape) => JSON.parse(`"${escape}"`));
  const nameOf = (child) =>
    child.hasAttribute("name") ? unescaped(child.getAttribute("name")) : child.tagName;
  return {
    text: () => element.textContent,
    escaped: () => unescaped(element.textContent),
    number: () => JSON.parse(element.textContent),
    boolean: () => JSON.parse(element.textContent),
    null: () => null,
    list: () => children.map(valueOf),
    object: () => Object.fromEntries(children.map((child) => [nameOf(child), valueOf(child)])),
  }[type]();
}

export function valuesInXml(xml) {
  const onError = (level, message) => {
    if (level !== "warning") throw new Error(message);
  };
  return valueOf(
    new DOMParser({ onError }).parseFromString(String(xml), "text/xml").documentElement,
  );
}

const ON_ONE_LINE = [
  ..."<>&\"' \\=+%;,é😀\u00a0\u2028\ufeff\uffff",
  "]]>",
  "&amp;",
  "<!--",
  "\\u0041",
  "<!DOCTYPE a>",
  "null",
  "true",
  "007",
];
const textOf = (pieces) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "grapheme", maxLength: 1 })),
    maxLength: 6,
  });

/** Text that a careless writer or parser would alter. */
export const awkwardLine = textOf(ON_ONE_LINE);
export const awkwardText = textOf([...ON_ONE_LINE, ..."\r\n\t\u0001\u001b\u007f\u0085", "\r\n"]);
