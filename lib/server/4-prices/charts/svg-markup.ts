/** Text that is safe to put into a picture as it is. */
export interface Markup {
  readonly xml: string;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** XML has no way to write these, and a picture that holds one is not shown at all. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function escaped(text: string): string {
  return text.replace(UNWRITABLE, " ").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** To a tenth of a pixel. */
export function coordinate(value: number): string {
  return String(Math.round(value * 10) / 10);
}

/** Every string, as a child or as a value, is escaped. */
export function element(
  name: string,
  attributes: Attributes,
  ...children: (Markup | string)[]
): Markup {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === "number" ? coordinate(value) : escaped(value)}"`,
  );
  const inner = children.map((child) => (typeof child === "string" ? escaped(child) : child.xml));
  return { xml: `<${name}${written.join("")}>${inner.join("")}</${name}>` };
}
