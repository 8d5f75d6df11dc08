import fc from "fast-check";
import { expect, test } from "vitest";
import { workbook } from "@/test/workbook";
import { readRoster } from "./read-roster";
import { claimUsername, stemOf } from "./usernames";

const CLASS = ["Zoé Müller", "Ben O’Neil", "Inés García"];
const read = (file, corrections?) => readRoster(Buffer.from(file), corrections);
const namesIn = async (file) =>
  (await read(file)).pupils.filter(({ doubt }) => !doubt).map(({ fullName }) => fullName);
const each = (line) => CLASS.map((name, at) => line(...name.split(" "), at + 1)).join("\r\n");

test.each(
  Object.entries({
    "bare names": each((first, last) => `${first} ${last}`),
    "a numbered list": each((first, last, n) => `${n}. ${first}  ${last}`),
    "names on one line": CLASS.join(", "),
    "Last, First": each((first, last) => `${last}, ${first}`),
    "Last, First in quotes": `Name\n${each((first, last) => `"${last}, ${first}"`)}`,
    "Last, First beside a class": `Class 7B, 2026\n${each((first, last) => `${last}, ${first};7B`)}`,
    "two columns and no header": each((first, last, n) => `${n},${first},${last},7B`),
    "a title and a blank line": `Economics club\n\n${each((first, last) => `${first} ${last}`)}`,
    "a title above the header": `Pupils\n\nID,Surname,First name,Parent name\n${each((first, last, n) => `${n},${last},${first},Someone Else`)}`,
    French: `Nom de l'élève;Prénom;Classe\n;;\n${each((first, last) => `${last};${first};5e`)}`,
    Spanish: `Apellidos\tNombre\n${each((first, last) => `${last}\t${first}`)}`,
    "Spanish in one column": `Nº;Apellidos y nombre\n${each((first, last, n) => `${n};${last}, ${first}`)}`,
    German: `Nr.;Name;Vorname\n${each((first, last, n) => `${n};${last};${first}`)}\nNr.;Name;Vorname`,
    "a total below": `Name\n${each((first, last) => `${first} ${last}`)}\nTotal: 3`,
  }),
)("reads %s", async (_, text) => {
  expect(await namesIn(text)).toEqual(CLASS);
});

test("reads the encodings that spreadsheets save", async () => {
  const text = CLASS.join("\r\n");
  expect(await namesIn([...Buffer.from(`${text}\r\n`), 0xe9])).toEqual(CLASS);
  expect(await namesIn(`\ufeff${text}`)).toEqual(CLASS);
  expect(await namesIn(Buffer.from(`\ufeff${text}`, "utf16le"))).toEqual(CLASS);
  expect(await namesIn(Buffer.from(text.replace("’", "\x92"), "latin1"))).toEqual(CLASS);
  expect(await namesIn(Buffer.from("\xa3ukasz Wa\xb3\xeasa", "latin1"))).toEqual(["Łukasz Wałęsa"]);
});

test("reads the sheet of a workbook that has a header of names", async () => {
  const file = workbook([["Notes"]], [["Username", "Name"], ["zm1", "Müller, Zoé"], ["x"]]);
  expect(await read(file)).toMatchObject({
    pupils: [{ fullName: "Zoé Müller", username: "zm1", doubt: null }],
    skippedLines: [3],
    sheet: "Sheet2",
  });
  expect((await read(workbook([["Ann Oak"]], [["Ben Yew"]]))).sheet).toBe("Sheet1");
});

test("keeps any script and numbered pseudonyms, and marks a repeated name", async () => {
  const names = ["王伟", "Иван Петров", "محمد علي", "अनु शर्मा"];
  expect(await namesIn(names.join("\n"))).toEqual(names);
  expect(await namesIn("Pupil 1\nPupil 2")).toEqual(["Pupil 1", "Pupil 2"]);
  expect((await read("Zoé Roy\nZOE ROY")).pupils.map(({ doubt }) => doubt)).toEqual([
    null,
    "DUPLICATE",
  ]);
});

test("refuses a file without names, and one with more than 200", async () => {
  const teams = (length) => Array.from({ length }, (_, at) => `Team ${at}`).join("\n");
  await expect(read("1,2\n3,4")).rejects.toMatchObject({ key: "import.cause.no.names" });
  await expect(read("Name")).rejects.toMatchObject({ key: "import.cause.no.names" });
  await expect(read(teams(201))).rejects.toMatchObject({ key: "import.cause.pupils" });
  expect(await namesIn(teams(200))).toHaveLength(200);
});

test("makes usernames that any keyboard can type", () => {
  expect(["Zoé de la Tour", "Иван Петров", "Me", "Login"].map(stemOf)).toEqual([
    "zoe-tour",
    "ivan-petrov",
    "me-pupil",
    "login-pupil",
  ]);
  expect(["Tom Oak Jr.", "Bob Elm III", "Naoto Ii"].map(stemOf)).toEqual([
    "tom-oak",
    "bob-elm",
    "naoto-ii",
  ]);
  expect(claimUsername("zoe", new Set(["zoe", "zoe-2"]))).toBe("zoe-3");
});

// The bytes are those that Python's codecs give.
test.each([
  ["GBK", "d0d5c3fb2cb0e0bcb60acdf5ceb02cd2bbb0e00ac0eec4c82cb6feb0e0", ["王伟", "李娜"]],
  ["GBK without a header", "d5c5c8fd0d0ac5b7d1f4c3f70d0adbadbcf8", ["张三", "欧阳明", "郗鉴"]],
  ["GBK beside Latin names", "416e6e204f616b0ab3c2beb2", ["Ann Oak", "陈静"]],
  [
    "Shift-JIS",
    "90a92c96bc2c834a83690a8e5293632c91be98592cd4cfc0de0a8db293a12c82b382ad82e72cbbc4b3",
    ["山田 太郎", "佐藤 さくら"],
  ],
  [
    "Shift-JIS without a header",
    "97e996d8814088ea98590a8d828bb4814089d48e71",
    ["鈴木 一郎", "高橋 花子"],
  ],
  [
    "Mac Roman, which is neither",
    "5a6f8e204d9f6c6c65720a496e8e732050659661",
    ["Zoé Müller", "Inés Peña"],
  ],
  [
    "Windows-1250, which is neither",
    "50617765b320aff3b3e60a4a69f8ed2044766ff8e16b",
    ["Paweł Żółć", "Jiří Dvořák"],
  ],
])("reads %s", async (_, hex, names) => {
  expect(await namesIn(Buffer.from(hex, "hex"))).toEqual(names);
});

test.each([
  ["Windows-1251", "c8e2e0ed20cfe5f2f0eee20ac0edede020d1e8e4eef0eee2e0"],
  ["Windows-1253", "cddfeaeff220d0e1f0f0dcf20acce1f1dfe120cbdcecf0f1eff5"],
  ["Windows-1255", "e3e5e320ebe4ef0af9f8e420ece5e9"],
  ["Windows-1256", "e3cde3cf20dae1ed0ad3c7d1c920cdd3e4"],
  ["EUC-KR", "b1e8b9cec1d80ac0ccbcadbfac0ab9dac1f6c8a3"],
  ["EUC-JP", "bbb3c5c4c2c0cfba0abab4c6a3b2d6bbd2"],
  ["Big5", "b3afa46aa4e50aaa4ca7d3a9fa0ab6c0b251aae2"],
])("refuses %s, and names the cause", async (_, hex) => {
  await expect(read(Buffer.from(hex, "hex"))).rejects.toMatchObject({
    key: "import.cause.encoding",
  });
});

test("gives the table as it was read", async () => {
  expect((await read("Class 7B\n\nNo.;Name;Email\n1;Oak, Ann;ann@example.org")).table).toEqual({
    headerLine: 3,
    columns: ["IGNORED", "NAME", "SCHOOL_EMAIL"],
    rows: [
      { line: 1, cells: ["Class 7B", "", ""] },
      { line: 3, cells: ["No.", "Name", "Email"] },
      { line: 4, cells: ["1", "Oak, Ann", "ann@example.org"] },
    ],
  });
});

test("follows the teacher's word on the header, the columns, the commas and a name", async () => {
  const namesWith = async (file, corrections) =>
    (await read(file, corrections)).pupils.map(({ fullName, doubt }) => doubt ?? fullName);
  const dutch = "Achternaam;Voornaam\nEik;Anna";
  const columns = ["LAST_NAME", "FIRST_NAME"];
  expect(await namesWith(dutch, { headerLine: 1, columns })).toEqual(["Anna Eik"]);
  expect(await namesWith(dutch, { columns: ["IGNORED"] })).toEqual([]);
  expect(await namesWith("Child\nOak", { headerLine: 0 })).toEqual(["Child", "Oak"]);
  for (const file of ["Roble Pino, Ana Sol", "Roble Pino\tAna Sol"]) {
    expect(await namesWith(file, { severalInALine: true })).toEqual(["Roble Pino", "Ana Sol"]);
    expect(await namesWith(file, { severalInALine: false })).toEqual(["Ana Sol Roble Pino"]);
  }
  const renames = { 2: "Ann B. Oak", 3: "Tom Total" };
  expect(await namesWith("Ann Oak\nAnn Oak\nTotal", { renames })).toEqual([
    "Ann Oak",
    "Ann B. Oak",
    "Tom Total",
  ]);
});

test("each line of any file is a header, an entry or a skipped line", async () => {
  const cell = fc.constantFrom(
    ...["Ann", "Oak", "Ben Yew", "Elm, Bob", "Child", "Student", "Teacher", "Name", "First name"],
    ...["Total", "Email", "a@example.org", "7B", "12", "", "王伟", "Al Fir and Jo Ash", "(", "Jr."],
  );
  const files = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1 });
  const HEADS_NAMES = /Name|name|Child|Student/;
  await fc.assert(
    fc.asyncProperty(files, async (rows) => {
      const lines = [...rows, ["Zoe Roy"]].map((cells) => cells.join("\t").trimEnd());
      const { pupils, skippedLines, table } = await read(lines.join("\n")).catch((error) => {
        expect(error.key).toBe("import.cause.no.names");
        return read(lines.join("\n"), { columns: [] });
      });
      const told = [table.headerLine, ...skippedLines, ...pupils.map(({ key }) => parseInt(key))];
      const header = lines[(table.headerLine ?? 0) - 1];
      const untold = lines.filter((text, at) => text && text !== header && !told.includes(at + 1));
      // Only a further header may go untold.
      expect(untold.filter((text) => !header || !HEADS_NAMES.test(text))).toEqual([]);
      expect(new Set(pupils.map(({ key }) => key)).size).toBe(pupils.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  "Name,Team\nAnn Oak,Red\nBen Yew,Red\nCara Ash,Blue\nDan Fir,Blue",
  "Teamname;Vorname;Nachname\nRed;Ann;Oak\nRed;Ben;Yew\nBlue;Cara;Ash\nBlue;Dan;Fir",
  "Nom de l’équipe;Élève\nRed;Ann Oak\nRed;Ben Yew\nBlue;Cara Ash\nBlue;Dan Fir",
  "Alumno;Grupo;Equipo\nAnn Oak;4A;Red\nBen Yew;4A;Red\nCara Ash;4A;Blue\nDan Fir;4B;Blue",
  "Team,Member 1,Member 2\nRed,Ann Oak,Ben Yew\nBlue,Cara Ash,Dan Fir",
  'Team,Members\nRed,"Ann Oak\nBen Yew"\nBlue,Cara Ash + Dan Fir',
])("reads the teams of %j", async (text) => {
  const pupils = (await read(text)).pupils.filter(({ doubt }) => !doubt);
  expect(pupils.map(({ fullName, team }) => `${fullName}: ${team}`)).toEqual([
    "Ann Oak: Red",
    "Ben Yew: Red",
    "Cara Ash: Blue",
    "Dan Fir: Blue",
  ]);
});
