import { expect, test } from "vitest";
import { recognisePupils } from "./recognise-pupils";

const NONE = { schoolId: null, schoolEmail: null, section: null, username: null, doubt: null };
const pupil = (fullName, details = {}) => ({ ...NONE, key: "1", fullName, ...details });
const id = (schoolId) => ({ schoolId });
const email = (mailbox) => ({ schoolEmail: `${mailbox}@example.org` });

/** The accounts are a0, a1 and so on. For each row: its account, else its doubt, else "new". */
function recognise(rows, accounts) {
  const known = accounts.map((account, at) => ({ id: `a${at}`, plays: false, ...account }));
  return recognisePupils(rows, known).map(({ account, doubt, similar }) =>
    [account?.id ?? doubt ?? "new", ...similar.map((one) => `or ${one.id}`)].join(" "),
  );
}

test("a renamed pupil's earlier name counts only while the list lacks the new one", () => {
  const renamed = [pupil("Anne Oak", { formerName: "Ann Oak" })];
  expect(recognise([pupil("Ann Oak")], renamed)).toEqual(["a0"]);
  expect(recognise([pupil("Ann Oak"), pupil("Anne Oak")], renamed)).toEqual(["new", "a0"]);
});

test.each([
  ["case, accents and punctuation", pupil("ZOE O'NEIL"), pupil("Zoé O’Neil"), "a0"],
  ["a surname in capitals first", pupil("LE GALL Zoe"), pupil("Zoé Le Gall"), "a0"],
  ["a space in a Japanese name", pupil("山田 太郎"), pupil("山田太郎"), "a0"],
  ["another middle name", pupil("Ann Louise Oak"), pupil("Ann Marie Oak"), "new"],
  ["no middle name", pupil("Ann Oak"), pupil("Ann Marie Oak"), "new"],
  ["a suffix", pupil("Tom Oak Jr."), pupil("Tom Oak"), "new"],
  ["the same name in Latin letters", pupil("王薇"), pupil("王伟"), "new"],
  ["other accents", pupil("Lê Hùng"), pupil("Lê Hưng"), "new or a0"],
  ["another order", pupil("Ana Pino Roble"), pupil("Ana Roble Pino"), "new or a0"],
  ["only the username", pupil("Al Oak", { username: "A0" }), pupil("Ann Oak"), "new or a0"],
  ["one name, and one id", pupil("Ann Oak", id("S1")), pupil("Ann Oak"), "a0"],
  ["one name, two ids", pupil("Ann Oak", id("S2")), pupil("Ann Oak", id("S1")), "new or a0"],
  ["one name, two emails", pupil("Ann Oak", email("a")), pupil("Ann Oak", email("b")), "new or a0"],
  ["one id, a new surname", pupil("Ann Elm", id("123")), pupil("Ann Oak", id("0123")), "a0"],
  ["one id, another name", pupil("Ben Yew", id("S1")), pupil("Ann Oak", id("S1")), "new or a0"],
  ["one seat number", pupil("Ann Elm", id("7")), pupil("Ann Oak", id("7")), "new or a0"],
  ["one email, a new surname", pupil("Ann Elm", email("S9")), pupil("Ann Oak", email("s9")), "a0"],
  [
    "one email, a nickname",
    pupil("Bob Elm", email("bob")),
    pupil("Robert Elm", email("bob")),
    "a0",
  ],
  [
    "a parent's email",
    pupil("Ben Oak", email("oaks")),
    pupil("Ann Oak", email("oaks")),
    "new or a0",
  ],
  [
    "one row number",
    pupil("Pedro de la Torre", id("1")),
    pupil("María de la Cruz", id("1")),
    "new or a0",
  ],
  [
    "one short id",
    pupil("Luis Olmo Pino", id("101")),
    pupil("Ana Roble Pino", id("101")),
    "new or a0",
  ],
  [
    "other row numbers",
    pupil("Ann Oak", { ...id("2"), ...email("a") }),
    pupil("Ann Oak", { ...id("1"), ...email("a") }),
    "a0",
  ],
  [
    "a sister",
    pupil("Daniela Oak", email("oaks")),
    pupil("Daniel Oak", email("oaks")),
    "new or a0",
  ],
  [
    "a brother",
    pupil("Juan Diego Roble", email("r1")),
    pupil("Juan Pablo Roble", email("r1")),
    "new or a0",
  ],
  [
    "siblings, surname first",
    pupil("Oak Ben", email("max.oak")),
    pupil("Oak Ann", email("max.oak")),
    "new or a0",
  ],
  ["a given name alone", pupil("Max"), pupil("Max"), "new or a0"],
  ["a given name and an initial", pupil("Emma S."), pupil("Emma S."), "new or a0"],
  [
    "a colleague's pupil's id",
    pupil("Zed Qux", id("10231")),
    pupil("Ann Oak", { ...id("10231"), isColleagues: true }),
    "new",
  ],
  ["a parent", pupil("Tom Oak", { doubt: "NOT_A_PUPIL" }), pupil("Tom Oak"), "NOT_A_PUPIL or a0"],
])("a row and an account with %s", (_, row, account, expected) => {
  expect(recognise([row], [account])).toEqual([expected]);
});

test("namesakes are told apart by id, by username or by who plays here", () => {
  const [first, second] = [pupil("Ben Hall", id("S1")), pupil("Ben Hall", id("S2"))];
  expect(recognise([second, first], [first, second])).toEqual(["a1", "a0"]);
  expect(recognise([pupil("Ben Hall", { username: "a1" })], [first, second])).toEqual(["a1 or a0"]);
  expect(recognise([pupil("Ben Hall")], [first, { ...second, plays: true }])).toEqual(["a1 or a0"]);
});

test("nothing is guessed among namesakes, and no account goes to two rows", () => {
  const ben = pupil("Ben Hall");
  const again = { ...ben, doubt: "DUPLICATE" };
  expect(recognise([ben], [ben, ben])).toEqual(["SEVERAL_ACCOUNTS or a0 or a1"]);
  expect(recognise([pupil("Ben Hall", id("S1")), pupil("Ben Hall", id("S2"))], [ben])).toEqual(
    Array(2).fill("SEVERAL_ACCOUNTS or a0"),
  );
  expect(recognise([ben, again], [ben])).toEqual(["a0", "DUPLICATE"]);
  expect(recognise([ben, again], [ben, ben])).toEqual(["a0", "a1"]);
});

test("given names alone are enough where most of the list is known", () => {
  const known = ["Ann", "Ben", "Max"].map((name) => pupil(name));
  expect(recognise([...known, pupil("Cara")], known)).toEqual(["a0", "a1", "a2", "new"]);
});
