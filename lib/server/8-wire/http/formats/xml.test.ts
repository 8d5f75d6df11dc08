import fc from "fast-check";
import { expect, test } from "vitest";
import { awkwardText, valuesInXml } from "@/test/xml";
import { readXmlBody } from "./bodies/xml-body";
import { xmlOf } from "./xml";

test("the XML has an element a field, and a type where it is not text", () => {
  const value = {
    a: "<\r",
    b: "",
    c: null,
    d: [],
    e: [1.5, { f: true }],
    g: "\u0007\\",
    "@id": {},
  };
  expect(xmlOf("response", JSON.stringify(value), true).split("\n")).toEqual([
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<response>",
    "  <a>&lt;&#13;</a>",
    "  <b/>",
    '  <c type="null"/>',
    '  <d type="list"/>',
    '  <e type="list">',
    '    <item type="number">1.5</item>',
    "    <item>",
    '      <f type="boolean">true</f>',
    "    </item>",
    "  </e>",
    '  <g type="escaped">\\u0007\\u005c</g>',
    '  <field name="@id" type="object"/>',
    "</response>",
  ]);
});

test("any JSON comes back from XML unchanged, through our parser and through another", () => {
  const text = fc.oneof(awkwardText, fc.constantFrom("\0", "\ud800", "item", "field", "__proto__"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(value, fc.boolean(), (field, pretty) => {
      const json = JSON.stringify({ field });
      const xml = xmlOf("response", json, pretty);
      expect(JSON.stringify(valuesInXml(xml))).toBe(json);
      expect(JSON.stringify(readXmlBody(Buffer.from(xml)))).toBe(json);
    }),
    { seed: 7, numRuns: 500 },
  );
});
