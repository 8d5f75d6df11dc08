import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readRoster } from "../read-roster";

const sample = (name) => readFileSync(`test/class-lists/${name}`, "utf8");
const pupilsIn = async (file) => (await readRoster(Buffer.from(file))).pupils;
const TWO = "Ann Oak | Ben Yew";
const FOUR = `${TWO} | Cara Ash | Dan Fir`;

/** Each case is a file and its entries, with a doubt in brackets after the name. */
function readsEach(cases: Record<string, [file: string, entries: string]>) {
  test.each(Object.entries(cases))("%s", async (_, [file, entries]) => {
    const shown = (await pupilsIn(file)).map(
      ({ fullName, doubt }) => fullName + (doubt ? ` [${doubt}]` : ""),
    );
    expect(shown.join(" | ")).toBe(entries);
  });
}

describe("no pupil is taken for the header", () =>
  readsEach({
    "a role under a header": [sample("role-student.csv"), FOUR],
    "a role without one": [sample("role-noheader.csv"), FOUR],
    "a role before the name": ["Élève;Ann Oak\nÉlève;Ben Yew", TWO],
    "a role beside other words of headers": [
      "Ann Oak,Student,Active,No,Class 7,user1\nBen Yew,Student,Active,No,Group A,user2",
      TWO,
    ],
    "a role in a lone row": ["Ann Oak,Student", "Ann Oak"],
    "a role beside half names": ["Ann\tOak\tSchüler/in\nBen\tYew\tSchülerin", TWO],
    "the surname Child": [sample("surname-child.csv"), `${TWO} | Cara Child | Dan Fir | Eve Ash`],
    "the surname Schüler, first": ["Lena;Schüler\nAnn;Oak", "Lena Schüler | Ann Oak"],
    "the surname Last": ["Ann,Oak,12\nJames,Last,14", "Ann Oak | James Last"],
    "the surname Child below a header": ["First,Last\nCara,Child\nAnn,Oak", "Cara Child | Ann Oak"],
    "Child, Cara": ["Oak, Ann\nChild, Cara\nYew, Ben", "Ann Oak | Cara Child | Ben Yew"],
    "the surname Nom": ["Ann,Oak\nDan,Nom\nBen,Yew", "Ann Oak | Dan Nom | Ben Yew"],
    "a role with a stray mark": ["Ann Oak,Student\nBen Yew,Student.", TWO],
    "a title without a gap": [
      "Economics club\nAnn Oak\nBen Yew",
      `Economics club [NOT_A_NAME] | ${TWO}`,
    ],
    "surnames alone": ["Oak\nYew\nPlayer\nAsh", "Oak | Yew | Player | Ash"],
    letters: [sample("lettered.txt"), "Student A | Student B | Student C"],
    "letters that are words": ["Élève E\nÉlève L\nAlumno Y", "Élève E | Élève L | Alumno Y"],
    "lettered groups": ["Group A\nGroup B", "Group A | Group B"],
    "a header of two rows": [
      "Details,Values\nName,Mark\nAnn Oak,12",
      "Details [NOT_A_NAME] | Ann Oak",
    ],
    "a real header Student": ["Student,Mark\nAnn Oak,12\nBen Yew,14", TWO],
    "a real header Alumno/a": ["Alumno/a;Casa\nOak, Ann;Roja\nYew, Ben;Azul", TWO],
    "rows above a header": ["Cara Ash\nName\nAnn Oak", "Cara Ash [NOT_A_NAME] | Ann Oak"],
    "a header sorted into the list": [
      "Ann Oak\nBen Yew\nCara Ash\nDan Fir\nName\nZoe Roy",
      `${FOUR} | Zoe Roy`,
    ],
  }));

describe("a name is whole", () =>
  readsEach({
    "two surnames": [
      sample("two-surnames.txt"),
      "Ana Roble Pino | Luis Olmo Sauce | Pablo Roble Pino",
    ],
    "two surnames and two given names": [
      "Roble Pino;Ana María\nOlmo Sauce;Luis",
      "Ana María Roble Pino | Luis Olmo Sauce",
    ],
    "three columns": [
      "Ann,Marie,Oak\nBen,,Yew\nCy,Lee,Ash",
      "Ann Marie Oak | Ben Yew | Cy Lee Ash",
    ],
    "a surname in capitals": ["ROY;Zoé\nLE GALL;Yann", "Zoé ROY | Yann LE GALL"],
    "one line in two cells": ["Ann Oak\nBen\tYew\nCara Ash\nDan Fir", FOUR],
    "a middle name": ["Last,First,Middle\nOak,Ann,Marie\nYew,Ben,", "Ann Marie Oak | Ben Yew"],
    "two columns of surnames": ["Apellido 1;Apellido 2;Nombre\nRoble;Pino;Ana", "Ana Roble Pino"],
    "a name beside its part": ["Name,First name\nAnn Oak,Ann\nBen Yew,Ben", TWO],
    "a parent's name under the same headings": [
      "Vorname;Nachname;Vorname;Nachname\nAnn;Oak;Max;Elm",
      "Ann Oak",
    ],
    "a parent's name without a header": ["Ann Oak,Max Oak,Father\nBen Yew,Ida Yew,Mother", TWO],
    "a teacher's name without a header": ["Ann Oak,Mr Elm\nBen Yew,Ms Box", TWO],
    "a column of suffixes": ["First,Last,Suffix\nTom,Oak,Jr.\nTom,Oak,", "Tom Oak Jr. | Tom Oak"],
    "a given name with a stray mark": [
      "Oak, Ann\nYew, Ben\nAsh, Cy*\nRoy, Zo?",
      `${TWO} | Cy* Ash [NOT_A_NAME] | Zo? Roy [GARBLED]`,
    ],
    "a picture's initials": ["AVAnna van Berg\nDJ Jones", "Anna van Berg | DJ Jones"],
    "a table in Markdown": ["| Name | Class |\n|---|---|\n| Ann Oak | 7B |", "Ann Oak"],
    "a username before it": ["aoak,Ann Oak\nbyew,Ben Yew", TWO],
    "a sex or a mark after it": ["Ann Oak,F,A+\nBen Yew,M,B", TWO],
    "a comma without quotes": ["Name,Class\nOak, Ann,7B\nBen Yew,7B", TWO],
    WebUntis: [sample("webuntis.csv"), "Lena Beispiel | Tim Probst"],
    Untis: ["Name;Langname;Vorname\nOakAnn;Oak;Ann\nYewBen;Yew;Ben", TWO],
    "a second class with other columns": ["First,Last\nAnn,Oak\n\nLast,First\nYew,Ben", TWO],
    "a header in Italian": ["Alunno,Email\nAnn Oak,a@example.org\nBen Yew,b@example.org", TWO],
    "a header in Dutch": ["Naam,Cijfer\nAnn Oak,7\nBen Yew,8", `Naam [NOT_A_NAME] | ${TWO}`],
    suffixes: [
      sample("suffix.csv"),
      "Tom Oak Jr. | Bob Elm III | Cy Ash Jr. | Dan Fir Jr. | Eve Null | Na Li | True Pine | " +
        "Total [NOT_A_NAME] | Average [NOT_A_NAME] | May Class",
    ],
  }));

describe("names in one line are not merged", () =>
  readsEach({
    commas: [sample("names-in-a-line.txt"), `${FOUR} | Eve Elm | Fay Box`],
    "a short last line": ["Ann Oak, Ben Yew, Cara Ash,\nDan Fir, Eve Elm", `${FOUR} | Eve Elm`],
    "commas without spaces": ["Ann Oak,Ben Yew,Cara Ash\nDan Fir,Eve Elm", `${FOUR} | Eve Elm`],
    "a seating plan": ["Ann Oak\tBen Yew\tCara Ash\n\tDan Fir\tEve Elm", `${FOUR} | Eve Elm`],
    "one line among others": ["Ann Oak\nBen Yew, Cara Ash, Dan Fir", FOUR],
    "and, in four languages": [
      "Ann Oak, Ben Yew and Cara Ash\nDan Fir und Eve Elm\nAl Box y Jo Ivy\nBo Ulm et Ed Lee",
      `${FOUR} | Eve Elm | Al Box | Jo Ivy | Bo Ulm | Ed Lee`,
    ],
    "y within a surname": [
      "Ortega y Gasset, José\nAna Ramón y Cajal",
      "José Ortega y Gasset | Ana Ramón y Cajal",
    ],
    "a suffix in the line": ["Ann Oak, Tom Elm, Jr., Ben Yew", "Ann Oak | Tom Elm Jr. | Ben Yew"],
    numbers: ["1. Ann Oak 2. Ben Yew", TWO],
    gaps: ["Ann Oak   Ben Yew   Cara Ash\nDan Fir   Eve Elm", `${FOUR} | Eve Elm`],
    "after a group's name": [
      "Group 1: Ann Oak, Ben Yew, Cara Ash\nGroup 2: Dan Fir, Eve Elm",
      `${FOUR} | Eve Elm`,
    ],
    "after a team's name": [
      "Team,Member 1,Member 2\nRed,Ann Oak,Ben Yew\nBlue,Cara Ash,Dan Fir",
      "Member 1 [NOT_A_NAME] | Member 2 [NOT_A_NAME] | Ann Oak, Ben Yew [SEVERAL_NAMES] | Cara Ash, Dan Fir [SEVERAL_NAMES]",
    ],
    "below a title": [
      "Economics\nAnn Oak, Ben Yew, Cara Ash\nDan Fir, Eve Elm",
      `Economics [NOT_A_NAME] | ${FOUR} | Eve Elm`,
    ],
    pseudonyms: ["Pupil 1, Pupil 2", "Pupil 1 | Pupil 2"],
    "given names": ["Ann, Ben, Cara", "Ann | Ben | Cara"],
    "Last, First between semicolons": ["Oak, Ann; Yew, Ben\nAsh, Cara; Fir, Dan", FOUR],
    "a mail's recipients": ["Oak, Ann <a@example.org>; Ben Yew <b@example.org>", TWO],
    "two headed columns": ["No,Name,No,Name\n1,Ann Oak,3,Ben Yew\n2,Cara Ash,4,Dan Fir", FOUR],
    Chinese: ["王伟、李娜\n张三，刘洋", "王伟 | 李娜 | 张三 | 刘洋"],
    "two that may be one are a question": [
      "Ann Oak, Ben Yew\nCara Ash",
      "Ann Oak, Ben Yew [SEVERAL_NAMES] | Cara Ash",
    ],
    "so are two columns": ["Ann Oak\tBen Yew", "Ann Oak, Ben Yew [SEVERAL_NAMES]"],
    "so are lines of single words": [
      "Ann, Ben, Cara\nDan, Eve, Fay",
      "Ann, Ben, Cara [SEVERAL_NAMES] | Dan, Eve, Fay [SEVERAL_NAMES]",
    ],
    "another line settles it": [
      "Roble Pino, Ana Sol\nOlmo, Luis",
      "Ana Sol Roble Pino | Luis Olmo",
    ],
    "as is one below a plain header": [
      "Name\nAnn Oak, Ben Yew",
      "Ann Oak, Ben Yew [SEVERAL_NAMES]",
    ],
    "a Spanish header settles it": ['Nombre\n"Roble Pino, Ana Sol"', "Ana Sol Roble Pino"],
  }));

describe("a role or a status unticks a row", () => {
  const withColumn = (heading, good, bad, doubt): [string, string] => [
    `Name;${heading}\nAnn Oak;${good}\nBen Yew;${bad}`,
    `${TWO} [${doubt}]`,
  ];
  readsEach({
    Moodle: [sample("moodle-paste.txt"), "Ann Oak | Bob Elm [NOT_A_PUPIL]"],
    OneRoster: [
      sample("oneroster-roles.csv"),
      "Ann Oak | Pat Yew [NOT_A_PUPIL] | Max Oak [NOT_A_PUPIL] | Bob Elm [INACTIVE]",
    ],
    Canvas: withColumn("Role", "StudentEnrollment", "TaEnrollment", "NOT_A_PUPIL"),
    Teams: withColumn("Role", "Member", "Owner", "NOT_A_PUPIL"),
    "a role that is not known": withColumn("Roles", "Student", "Librarian", "NOT_A_PUPIL"),
    "a heading that is not known": withColumn("Funktion", "Schüler", "Lehrerin", "NOT_A_PUPIL"),
    Rolle: withColumn("Rolle", "Teilnehmer/in", "Trainer/in", "NOT_A_PUPIL"),
    Rol: withColumn("Rol", "Estudiante", "Profesor sin permiso de edición", "NOT_A_PUPIL"),
    Profil: withColumn("Profil", "Déléguée", "Enseignant", "NOT_A_PUPIL"),
    Status: withColumn("Enrollment Status", "Repeating", "Withdrawn", "INACTIVE"),
    "a denied status": withColumn("Status", "aktiv", "nicht aktiv", "INACTIVE"),
    Estado: withColumn("Estado Matrícula", "", "Trasladada", "INACTIVE"),
    Statut: withColumn("Statut", "Externe", "Radié(e)", "INACTIVE"),
    "a no under Active": withColumn("Active", "1", "0", "INACTIVE"),
    "a yes under Suspended": withColumn("Suspended", "No", "Yes", "INACTIVE"),
    "no header": ["Ann Oak,Student\nBen Yew,Teacher", `${TWO} [NOT_A_PUPIL]`],
    "typed after a comma": ["Ann Oak, Student\nBen Yew, Teacher", `${TWO} [NOT_A_PUPIL]`],
    "typed in brackets": ["Ann Oak\nBen Yew (teacher)", `${TWO} [NOT_A_PUPIL]`],
    "a form of address": ["Mrs Elm\nAnn Oak\nBen Yew", `Mrs Elm [NOT_A_PUPIL] | ${TWO}`],
    "a pupil who left and came back": [
      "Name,Status\nAnn Oak,Dropped\nAnn Oak,Active",
      "Ann Oak [INACTIVE] | Ann Oak",
    ],
  });
});

describe("sums and notes are unticked", () => {
  readsEach({
    Canvas: [
      sample("canvas.csv"),
      "Points Possible [NOT_A_NAME] | Ann Oak | Bob Elm | Test Student [NOT_A_NAME]",
    ],
    "Google Classroom": [
      sample("classroom.csv"),
      "Date [NOT_A_NAME] | Points [NOT_A_NAME] | Ann Oak | Bob Elm",
    ],
    "a total": [sample("total.csv"), `${TWO} | Total [NOT_A_NAME]`],
    "Max among given names": ["Ann\nMax\nBen", "Ann | Max | Ben"],
    "lost letters": ["?ukasz Nowak\nZoÃ© Roy", "?ukasz Nowak [GARBLED] | ZoÃ© Roy [GARBLED]"],
  });
  const doubtOf = async (name) => (await pupilsIn(`Name\nAnn Oak\nBen Yew\n${name}`))[2].doubt;
  test.each([
    ...[
      "Max",
      "Std Dev",
      "Class average",
      "Max Points",
      "Grand Total",
      "Printed by Pat Elm",
      "End of report",
      "Boys",
    ],
    ...[
      "Summe",
      "Durchschnitt",
      "Moyenne de la classe",
      "Promedio",
      "Nota media",
      "合计",
      "Group B",
    ],
  ])("%s", async (label) => expect(await doubtOf(label)).toBe("NOT_A_NAME"));
  test.each(["Maxi", "Mark Best", "Min Li", "Ann Test", "Sam Parent", "Student C", "Dr"])(
    "but not %s",
    async (name) => expect(await doubtOf(name)).toBeNull(),
  );
});

describe("a pupil's id, email and section are kept", () => {
  const ALL = ["S1001", "ann@example.org", "7B"];
  const row = "\nAnn Oak;S1001;ann@example.org;7B";
  test.each([
    [`Student Name;Student #;E-mail;Homeroom${row}`, ALL],
    [`Name;Schülernummer;E-Mail-Adresse;Klasse${row}`, ALL],
    [`Alumno/a;NIA;Correo electrónico;Grupo${row}`, ALL],
    [`Élève;N° élève;Adresse de courriel;Classe${row}`, ALL],
    [`姓名;学号;邮箱;班级${row}`, ALL],
    [row, ALL],
    ["Ann Oak <ann@example.org>", [null, "ann@example.org", null]],
    ["Oak, Ann, 7B", [null, null, "7B"]],
    [sample("canvas.csv"), ["S1", null, "Econ 1"]],
    [sample("moodle-paste.txt"), [null, "ann@example.org", null]],
    ["No.,Name,Parent email,Class\n1,Ann Oak,max@example.org,7 B", [null, null, "7 B"]],
    ["Name,ID\nAnn Oak,20417.0", ["20417", null, null]],
    ["Name,ID,Email\nAnn Oak,1.23457E+11,none", [null, null, null]],
    [
      "Name,School ID,Email\nAnn Oak,40,o@example.org\nBen Oak,40,o@example.org",
      [null, null, null],
    ],
  ])("from %j", async (file, expected) => {
    const ann = (await pupilsIn(file)).find(({ fullName }) => fullName === "Ann Oak");
    expect([ann.schoolId, ann.schoolEmail, ann.section]).toEqual(expected);
  });
  readsEach({
    "and tell namesakes apart": [
      "Name,Student ID\nAnn Oak,S1\nAnn Oak,S2\nAnn Oak,S1",
      "Ann Oak | Ann Oak | Ann Oak [DUPLICATE]",
    ],
    "as a row's number does not": [
      "Nr,Name\n1,Ann Oak\n2,Ann Oak",
      "Ann Oak | Ann Oak [DUPLICATE]",
    ],
  });
});

describe("no half of a class or of a name is lost", () =>
  readsEach({
    "two lists side by side": [
      "Nr;Name;Vorname;;Nr;Name;Vorname\n1;Oak;Ann;;2;Yew;Ben\n3;Ash;Cara;;4;Fir;Dan",
      FOUR,
    ],
    "the same without a header": ["Ann Oak\t7A\tBen Yew\t7B\nCara Ash\t7A\tDan Fir\t7B", FOUR],
    "a parent at the row's end": ["Name,Class,Name\nAnn Oak,7A,Max Oak\nBen Yew,7A,Eva Yew", TWO],
    "columns under labels": [
      "Girls,Boys\nAnn Oak,Ben Yew\nCara Ash,Dan Fir",
      `Girls [NOT_A_NAME] | Boys [NOT_A_NAME] | ${FOUR}`,
    ],
    "an initial before Child": ["A. Oak\nE. Child\nF. Elm", "A. Oak | E. Child | F. Elm"],
    "roles below the names": [
      "Ann Oak\nStudent\nBen Yew\nStudent\nPat Elm\nTeacher",
      `${TWO} | Pat Elm [NOT_A_PUPIL]`,
    ],
    "a team in one cell": ['Team,Members\nRed,"Ann Oak\nBen Yew"\nBlue,Cara Ash + Dan Fir', FOUR],
    "Chinese names in a line": ["王伟 李娜 张三", "王伟 | 李娜 | 张三"],
    "a parent's form": ["Name,Email,Child's name\nMax Oak,m@example.org,Ann Oak", "Ann Oak"],
    "a parent's form in parts": ["First name,Last name,Child's name\nMax,Oak,Ann Oak", "Ann Oak"],
    "a name that few have": [
      "Nom;Prénom;Nom d'usage\nOak;Ann;\nYew;Ben;Petit\nAsh;Cara;\nFir;Dan;",
      FOUR,
    ],
    "a preferred name": ["Preferred name,Surname\nAnn,Oak\nBen,Yew", TWO],
    "table groups": ["Ann Oak\nBen Yew\n\nCara Ash\nDan Fir\nEve Elm", `${FOUR} | Eve Elm`],
    "short statuses": [
      "Name,Status\nAnn Oak,Transferred in\nBen Yew,W",
      "Ann Oak | Ben Yew [INACTIVE]",
    ],
    "a DOS file's letters": [
      "Jörg MÅller\nZoÇ Roy\nJo Évoy",
      "Jörg MÅller [GARBLED] | ZoÇ Roy [GARBLED] | Jo Évoy",
    ],
  }));
