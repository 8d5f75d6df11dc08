import { describe, expect, test } from "vitest";
import * as z from "zod";
import { startDownloadContract } from "@/lib/contract/downloads";
import { moveClockContract } from "@/lib/contract/clock";
import { changeGameContract } from "@/lib/contract/games";
import { enrolPupilsContract } from "@/lib/contract/rosters";
import { tradeContract } from "@/lib/contract/transactions";
import { changeUserContract } from "@/lib/contract/users";
import { parseInput } from "./parse-input";
import { NOTHING_SENT, readSent } from "./read-body";

const [JSON_TYPE, XML, CSV] = ["application/json", "application/xml", "text/csv"];
const FORM = "application/x-www-form-urlencoded";
const anything = { body: z.unknown() };

/** The checked body, or the refusal in short. */
async function read(contract, type, body) {
  const url = new URL("http://localhost/api");
  const request = new Request(url, { method: "POST", headers: { "content-type": type }, body });
  try {
    return parseInput(contract, url, {}, await readSent(contract, request)).body;
  } catch (error) {
    const { cause, violations } = error.details;
    const faults = violations?.map(({ field, i18nKey }) => `${field} ${i18nKey.split(".")[2]}`);
    return cause?.key.replace("body.cause.", "") ?? faults?.join() ?? String(error.status);
  }
}

describe("every format gives the values that JSON would", () => {
  const newPupils = [
    { id: "007", fullName: "Zoë, Ann" },
    { id: "true", fullName: "=1" },
  ];
  test.each([
    [
      XML,
      '<a><language>FR</language><newPupils type="list"><item><id>007</id><fullName>Zoë, Ann</fullName></item><item><id>true</id><fullName>=1</fullName></item></newPupils></a>',
    ],
    [
      "text/xml",
      "<a><language>FR</language><existingIds/><newPupils><p><id>007</id><fullName>Zo&#235;, Ann</fullName></p><p><id>true</id><fullName><![CDATA[=1]]></fullName></p></newPupils></a>",
    ],
    [
      FORM,
      "language=FR&existingIds=&newPupils[1][id]=true&newPupils[1][fullName]==1&newPupils.0.id=007&newPupils.0.fullName=Zo%C3%AB,+Ann",
    ],
    [CSV, 'id,fullName,language\n007,"Zoë, Ann",FR\ntrue,\'=1,\n'],
    [
      CSV,
      Buffer.from(
        "Class 4;;\r\n\r\nID;Full name;Language\r\n007;Zoë, Ann;FR\r\ntrue;=1;FR\r\n;;\r\n",
        "latin1",
      ),
    ],
    [CSV, Buffer.from("\ufeffid\tfull_name\tlanguage\r007\tZoë, Ann\tFR\rtrue\t=1", "utf16le")],
    [CSV, '"id,fullName,language"\n"007,""Zoë, Ann"",FR"\n"true,=1,"\n'],
  ])("a list of objects, case %#", async (type, body) => {
    expect(await read(enrolPupilsContract, type, body)).toEqual({
      language: "FR",
      newPupils,
      existingIds: [],
    });
  });

  test.each([
    [
      XML,
      "<a><tickers>a</tickers><tickers>7203</tickers><fromDate>2020-01-01</fromDate><toDate>2020-02-01</toDate></a>",
    ],
    [FORM, "tickers=a&tickers[]=7203&fromDate=2020-01-01&toDate=2020-02-01"],
    [CSV, "ticker,fromDate,toDate\na,2020-01-01,2020-02-01\n7203"],
  ])("a list of texts in %s", async (type, body) => {
    expect(await read(startDownloadContract, type, body)).toEqual({
      tickers: ["A", "7203"],
      fromDate: "2020-01-01",
      toDate: "2020-02-01",
    });
  });

  test.each([
    [XML, "<a><secondsPerDay> 1.5 </secondsPerDay><running>true</running></a>"],
    [FORM, "secondsPerDay=1.5&running=on&advance=&to="],
    [CSV, "secondsPerDay;running;to\n1,5;WAHR;"],
  ])("numbers, booleans and blanks in %s", async (type, body) => {
    expect(await read(moveClockContract, type, body)).toEqual({
      secondsPerDay: 1.5,
      running: true,
    });
  });

  test.each([
    [XML, '<a><email type="null"/><fullName xsi:nil="true"/></a>'],
    [FORM, "email=&fullName=&password="],
    [CSV, "email,fullName,role\n,,ADMIN"],
  ])("null in %s", async (type, body) => {
    expect(await read(changeUserContract, type, body)).toEqual({ email: null, fullName: null });
  });

  test.each([
    [
      XML,
      Buffer.from(
        '<?xml version="1.0" encoding="windows-1252"?><a><name>\xe9, \x80</name></a>',
        "latin1",
      ),
    ],
    [XML, Buffer.from("\ufeff<a><name>é, €</name></a>", "utf16le")],
    [`${FORM}; charset=windows-1252`, "name=%E9,+%80"],
    [CSV, 'name\n"é, €"'],
    [`${CSV}; charset=iso-8859-15`, Buffer.from('name\n"\xe9, \xa4"', "latin1")],
  ])("accents, case %#", async (type, body) => {
    expect(await read(changeGameContract, type, body)).toEqual({ name: "é, €" });
  });
});

test.each([
  [moveClockContract, FORM, "advance=0x10", "advance number"],
  [moveClockContract, FORM, "running=perhaps", "running boolean"],
  [changeGameContract, FORM, "name=a&name=b", "name text"],
  [changeGameContract, FORM, "colour=", "colour unknown"],
  [changeGameContract, FORM, "name=%E9", "encoding"],
  [changeGameContract, FORM, "name=a&".repeat(10_001), "form.size"],
  [changeGameContract, FORM, '{"name": "a"}', "415"],
  [changeGameContract, "text/plain", "name=a", "415"],
  [{ ...changeGameContract, jsonOnly: true }, FORM, "name=a", "415"],
  [changeGameContract, XML, '<a name="b"/>', "xml.attribute"],
  [changeGameContract, XML, "<a>b<name>c</name></a>", "xml.content"],
  [changeGameContract, XML, "<a><name>&b;</name></a>", "xml.malformed"],
  [changeGameContract, XML, "<a/><a/>", "xml.malformed"],
  [changeGameContract, XML, '<a><name type="number">1</name></a>', "name text"],
  [changeGameContract, CSV, Buffer.from("name\n\xc8\xe2\xe0\xed", "latin1"), "csv.encoding"],
  [
    changeGameContract,
    CSV,
    Buffer.from([...Buffer.from("name\nÉléonore Noël Zo"), 0xeb]),
    "csv.encoding",
  ],
  [changeGameContract, CSV, "name\na\nb", "csv.one.row"],
  [changeGameContract, CSV, "name\na, b", "csv.stray.cell"],
  [changeGameContract, CSV, "name,Name\na,b", "csv.twice"],
  [changeGameContract, CSV, "name\n", "csv.no.rows"],
  [changeGameContract, CSV, "name,colour\na,red", "colour unknown"],
  [changeGameContract, CSV, "PK\u0003\u0004\0\0 and so on", "csv.binary"],
  [enrolPupilsContract, CSV, "ann,Ann\nid,fullName\nzoe,Zoe", "csv.header"],
  [enrolPupilsContract, CSV, "id,fullName,language\nann,Ann,FR\nzoe,Zoe,DE", "csv.differs"],
  [enrolPupilsContract, CSV, "id,fullName\nann,Ann\nzoe,", "newPupils.1.fullName required"],
  [enrolPupilsContract, CSV, `existingIds${"\na".repeat(10_000)}`, "csv.size"],
  [tradeContract, CSV, "type;ticker;quantity\nBUY;X;1.500", "quantity ambiguousNumber"],
])("refusal %# names its cause", async (contract, type, body, cause) => {
  expect(await read(contract, type, body)).toBe(cause);
});

test("a DOCTYPE is refused in any encoding and spelling, but not as a user's text", async () => {
  const xml = '<!DOCTYPE a [<!ENTITY b "c">]><a><name>&b;</name></a>';
  const wide = () => Buffer.from(`\ufeff${xml}`, "utf16le");
  for (const body of [xml, `<!-- -->\n${xml}`, wide(), wide().swap16(), wide().subarray(2)]) {
    expect(await read(changeGameContract, XML, body)).toBe("xml.doctype");
  }
  expect(await read(changeGameContract, XML, xml.replace("DOCTYPE", "doctype"))).toBe(
    "xml.malformed",
  );
  expect(await read(changeGameContract, `${XML}; charset=utf-7`, xml)).toBe("encoding");
  const quoted = "<a><name><![CDATA[<!DOCTYPE a>]]></name></a>";
  expect(await read(changeGameContract, XML, quoted)).toEqual({ name: "<!DOCTYPE a>" });
});

test.each([
  [JSON_TYPE, (depth) => `${'{"a":'.repeat(depth)}"\\"[["${"}".repeat(depth)}`],
  [XML, (depth) => `${"<a>".repeat(depth + 1)}b${"</a>".repeat(depth + 1)}`],
  [FORM, (depth) => `${"a.".repeat(depth - 1)}a=b`],
])("%s may be nested 32 deep and no deeper", async (type, nested) => {
  expect(await read(anything, type, nested(32))).toHaveProperty(Array(32).fill("a"));
  expect(await read(anything, type, nested(33))).toBe("depth");
  expect(await read(anything, type, nested(100_000))).toBe("depth");
});

test.each([
  [JSON_TYPE, '{"name":"a","__proto__":{"allowComments":true}}'],
  [XML, "<a><name>a</name><__proto__><allowComments>true</allowComments></__proto__></a>"],
  [FORM, "name=a&__proto__[allowComments]=true"],
  [CSV, "name,__proto__.allowComments\na,true"],
])("__proto__ in %s is an unknown field", async (type, body) => {
  expect(await read(changeGameContract, type, body)).toBe("__proto__ unknown");
  expect({}).not.toHaveProperty("allowComments");
});

test("a list in a query collects its repeats", async () => {
  const contract = { query: z.object({ id: z.array(z.string()).optional() }) };
  const idsIn = async (search) => {
    const url = new URL(`http://localhost/api?${search}`);
    return parseInput(contract, url, {}, NOTHING_SENT).query.id;
  };
  expect(await Promise.all(["id=a&id=b", "id=a", "id="].map(idsIn))).toEqual([
    ["a", "b"],
    ["a"],
    undefined,
  ]);
});
