/** What XML 1.0 cannot hold, not even as a character reference. */
const OUTSIDE_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function fitsXml(text: string): boolean {
  return text.search(OUTSIDE_XML) < 0;
}

function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Spells those characters, and the backslash itself, as \u0007. */
export function escapeText(text: string): string {
  return text.replaceAll("\\", escapeOf).replace(OUTSIDE_XML, escapeOf);
}

export function unescapeText(text: string): string {
  return text.replace(/\\u([\da-fA-F]{4})/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
