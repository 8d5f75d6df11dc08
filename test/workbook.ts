import { strToU8, zipSync } from "fflate";

type Cell = Date | number | string;

function cellXml(value: Cell, address: string): string {
  if (value instanceof Date) {
    return `<c r="${address}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  }
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return text && `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function sheetXml(rows: Cell[][]): string {
  const rowXml = (cells: Cell[], at: number) =>
    `<row r="${at + 1}">${cells.map((value, column) => cellXml(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  return `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
}

/** An xlsx file. Each sheet is its rows of texts, numbers and dates, or its XML. */
export function workbook(...sheets: (Cell[][] | string)[]): Buffer {
  const each = (xml: (n: number) => string) => sheets.map((_, at) => xml(at + 1)).join("");
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${each((n) => `<sheet name="Sheet${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map((sheet, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        typeof sheet === "string" ? sheet : sheetXml(sheet),
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
