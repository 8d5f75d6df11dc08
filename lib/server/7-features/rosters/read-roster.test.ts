import { expect, test } from "vitest";
import { workbook } from "@/test/workbook";
import { readRoster } from "./read-roster";
import { recognisePupils } from "./recognise-pupils";
import { claimUsername, stemOf } from "./usernames";

const CLASS = ["Zoé Müller", "Ben O’Neil", "Inés García"];
const read = (file) => readRoster(Buffer.from(file));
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
  expect(await read(file)).toEqual({
    pupils: [{ fullName: "Zoé Müller", username: "zm1", doubt: null }],
    skippedLines: [3],
    sheet: "Sheet2",
  });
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
  expect(claimUsername("zoe", new Set(["zoe", "zoe-2"]))).toBe("zoe-3");
});

test("recognises a pupil in another order or under a changed name, and each account once", async () => {
  const { pupils } = await read("ROY Zoe\nBen Hall\nBen Hall");
  const found = recognisePupils(pupils, [
    { id: "ben-hall-2", fullName: "The Wolf" },
    { id: "zr", fullName: "Zoé Roy" },
  ]);
  expect(pupils.map((pupil) => found.get(pupil)?.id)).toEqual(["zr", "ben-hall-2", undefined]);
});
