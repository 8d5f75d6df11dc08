import fc from "fast-check";
import { fieldsOf, itemOf } from "@/lib/server/8-wire/http/formats/schema-parts";
import { TEXTS } from "./edge-values";

const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));
const entriesOf = (body) => Object.entries(body ?? {}).filter(([, value]) => value !== undefined);
/** A list is its name repeated. */
export function asForm(body): string {
  const pairs = entriesOf(body).flatMap(([name, value]) =>
    [value]
      .flat()
      .slice(0, 300)
      .map((item) => [name, asText(item)]),
  );
  return new URLSearchParams(pairs).toString();
}

function asXml(value): string {
  if (Array.isArray(value)) return value.map((item) => `<item>${asXml(item)}</item>`).join("");
  if (typeof value !== "object" || value === null)
    return String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return entriesOf(value)
    .map(([name, inner]) => `<${name}>${asXml(inner)}</${name}>`)
    .join("");
}

function asCsv(body): string {
  const line = (side) =>
    entriesOf(body).map((entry) => `"${asText(entry[side]).replaceAll('"', '""')}"`);
  return `${line(0).join()}\r\n${line(1).join()}\r\n`;
}

export const WRITERS = {
  "application/json": (body) => JSON.stringify(body),
  "application/x-www-form-urlencoded": asForm,
  "application/xml": (body) => `<request>${asXml(body)}</request>`,
  "text/csv": asCsv,
};

/** Ways to spoil a written body. */
export const DAMAGE = {
  cut: (text) => text.slice(0, text.length / 2),
  twice: (text) => text + text,
  empty: () => "",
  notUtf8: (text) => Buffer.concat([Buffer.from(text), Buffer.from([0xff, 0xc0])]),
  deepJson: () => "[".repeat(20_000) + "]".repeat(20_000),
  deepXml: () => "<a>".repeat(20_000) + "</a>".repeat(20_000),
  doctype: (text) => `<!DOCTYPE a [<!ENTITY b "c">]>${text}`,
  huge: (text) => text.padEnd(2 ** 20 + 1),
};

const some = (...values) => fc.constantFrom(...values);
const sometimes = (values) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, values);
const TAGS = ["*", '"stale"', 'W/"a", "b"', '"', ",", "é"];
const MEDIA_TYPES = [...Object.keys(WRITERS), "application/pretty+json", "text/xml", "*/*"];
const ODD_TYPES = ["multipart/form-data", "multipart/form-data; boundary=", "__proto__", ";;/"];

/** What the wrapper reads, whatever the route. */
export function envelopes(contract) {
  const answered = fieldsOf(contract.response);
  const names = [...answered.keys(), ...fieldsOf(itemOf(answered.get("content"))).keys()];
  const name = fc.oneof(some("links", ...names), some(...TEXTS));
  return fc.record({
    suffix: sometimes(some(".json", ".xml", ".csv", ".CSV", ".json.xml")),
    query: fc.record({
      fields: sometimes(fc.array(name, { maxLength: 3 }).map((list) => list.join())),
      table: sometimes(name),
      download: sometimes(some("", "false")),
      pretty: sometimes(some("", "x")),
      lang: sometimes(some("fr", "ES", "de-CH", "xx", "__proto__", "\u0000")),
      ps: sometimes(some(1, 200, "x")),
    }),
    headers: fc.record({
      accept: sometimes(some(...MEDIA_TYPES, ...ODD_TYPES, "text/*;q=x", "*/*;q=0")),
      "accept-language": sometimes(some("de", "fr;q=0.1,es", "*", "constructor", ";q=,")),
      "if-match": sometimes(some(...TAGS)),
      "if-none-match": sometimes(some(...TAGS)),
      "idempotency-key": sometimes(some("a", "b", "é", "__proto__", "k".repeat(3000))),
      "content-type": sometimes(some(...MEDIA_TYPES, ...ODD_TYPES, "text/xml; charset=utf-16")),
      authorization: fc.oneof(
        { arbitrary: fc.constant(undefined), weight: 9 },
        some("Bearer", "Bearer é", "Basic a"),
      ),
    }),
    writer: some(...Object.keys(WRITERS)),
    damage: sometimes(some(...Object.keys(DAMAGE))),
  });
}
