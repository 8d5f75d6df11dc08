import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createDataset } from "@/test/datasets";
import { longRunLines } from "@/test/long-run";
import { newUsername, signUp, succeeded } from "@/test/player";
import { caseFile } from "@/test/price-files";
import { runCommand } from "@/test/run-command";
import { scratchFolder } from "@/test/scratch-folder";
import { workbook } from "@/test/workbook";

const FILES = {
  "AAPL.csv": "Date,Close\n2020-01-02,10\n2020-01-03,0\n2020-01-06,11\n",
  "MSFT.csv": "Date,Close\n01/02/2020,20\n02/02/2020,21\n",
  "my prices.csv": "Date,Close\n2020-01-02,30\n",
  "rates.csv": "Date,USD,JPY\n2020-01-02,1.1,120\n",
  "notes.md": "Not a price file",
};

const runImport = (...args) =>
  runCommand(["import", ...args], { DATABASE_URL: process.env.DATABASE_URL });

test("a folder is imported past its bad files, which options then settle", async () => {
  const [folder, owner, name] = [scratchFolder(), await signUp(), newUsername()];
  for (const [file, text] of Object.entries(FILES)) writeFileSync(path.join(folder, file), text);
  const own = async () =>
    succeeded(await owner.get("/datasets")).content.filter(({ ownerId }) => ownerId === owner.id);

  const first = await runImport(
    folder,
    "gone.csv",
    "--dataset",
    name,
    "--owner",
    owner.id,
    "--publish",
  );
  expect(first.stdout).toMatch(
    /AAPL in USD, 2 rows from 2020-01-02 to 2020-01-06, 1 skipped.\n +Warn/,
  );
  expect(first.stdout).toContain("rates.csv: exchange rates");
  expect(first.stderr).toMatch(/MSFT.csv: Line 2.* Add --date-order\.\n/);
  expect(first.stderr).toMatch(/prices.csv: .* Add --ticker and --currency\.\n/);
  expect(first.stderr).toMatch(/gone.csv: .*does not exist.*\nImported 2 of 5 files/);
  expect(first.exitCode).toBe(1);
  expect(await own()).toMatchObject([
    { name, published: false, rates: { lastDate: "2020-01-02" } },
  ]);

  const options = "--ticker zz --currency chf --kind fund --date-order dmy --publish".split(" ");
  const [second, nothing] = await Promise.all([
    runImport(path.join(folder, "MSFT.csv"), "--dataset", name, ...options),
    runImport(path.join(folder, "notes.md"), "--dataset", "Empty", "--owner", owner.id),
  ]);
  expect([second.exitCode, nothing.exitCode]).toEqual([0, 1]);
  const datasets = await own();
  expect(datasets).toMatchObject([{ name, published: true }]);
  expect(datasets[0].instruments).toMatchObject([
    { ticker: "AAPL", barCount: 2 },
    { ticker: "ZZ", currency: "CHF", kind: "FUND", firstDate: "2020-02-01" },
  ]);
  succeeded(await owner.delete(`/datasets/${datasets[0].id}`));
});

test("Shiller's file becomes real history, with no option", async () => {
  const [file, owner] = [path.join(scratchFolder(), "data.csv"), await signUp()];
  writeFileSync(file, longRunLines(1900, 400).join("\n"));
  const { stdout } = await runImport(file, "--dataset", newUsername(), "--owner", owner.id);
  expect(stdout).toContain("5 instruments, 400 rows from 1900-01-01 to 1933-04-01.");
  expect(succeeded(await owner.get("/eras"))).toMatchObject({ lastStartYear: 1903 });
});

test("no file replaces another's prices unasked, and adjusted ones are turned back", async () => {
  const [folder, owner] = [scratchFolder(), await signUp()];
  const files = {
    "ACME 1.csv": "Date,Close\n2021-03-01,100\n2021-03-02,100\n",
    "ACME 2.csv": caseFile("dividend-adjusted-close.csv").bytes,
    "ACME 3.csv": "Date,Close\n2021-03-04,70\n",
    "NYSE_BAC, 1D.csv": "time,close\n2021-03-01,30\n",
    "NYSE_JPM, 1D.csv": "time,close\n2021-03-01,150\n",
    "sp.csv": "Symbol,Date,Close\nSPX,2021-03-01,3901\n",
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
  const id = await createDataset(owner);
  const options = [folder, "--dataset", id, "--currency", "USD", "--adjustment", "dividends"];
  const closes = async () =>
    succeeded(await owner.get(`/datasets/${id}/bars?ticker=ACME`)).content.map((bar) => bar.close);

  const first = await runImport(...options);
  expect(first.stdout).toMatch(/ACME 2.csv: ACME in USD, 4 rows .*, 1 dividend\./);
  expect(first.stderr).toMatch(/ACME 3.csv: .* as .*ACME 2.csv was, .* 2021-03-04\..*--overwrite/);
  expect(first.stderr).toContain("Imported 5 of 6 files");
  expect(await closes()).toEqual(["100", "100", "95", "95"]);
  expect(succeeded(await owner.get(`/datasets/${id}`)).instruments).toMatchObject([
    { ticker: "ACME" },
    { ticker: "BAC" },
    { ticker: "JPM" },
    { ticker: "SPX", kind: "INDEX" },
  ]);

  expect((await runImport(...options, "--overwrite")).exitCode).toBe(0);
  expect(await closes()).toEqual(["100", "100", "95", "70"]);
});

test("a workbook is read from a folder that has no packages", async () => {
  const [folder, owner] = [scratchFolder(), await signUp()];
  const sheet = [
    ["Date", "Close"],
    ["2020-01-02", 10],
    ["2020-01-03", 11],
  ];
  writeFileSync(path.join(folder, "AAPL.xlsx"), workbook(sheet));
  const args = ["import", "AAPL.xlsx", "--dataset", newUsername(), "--owner", owner.id];
  // Without the NODE_PATH by which Vitest would lend it this project's packages.
  const env = { DATABASE_URL: process.env.DATABASE_URL, NODE_PATH: "" };
  const { stdout, exitCode } = await runCommand(args, env, folder);
  expect(stdout).toContain("AAPL in USD, 2 rows from 2020-01-02 to 2020-01-03");
  expect(exitCode).toBe(0);
});
