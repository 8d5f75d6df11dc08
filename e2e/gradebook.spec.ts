import { expect, type Page } from "@playwright/test";
import { hostListedClass } from "@/test/listed-class";
import { succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

/**
 * "Shares" (10 points) is past due and takes late work: Ann met it in time, Ben late, Cy is excused and
 * Di did nothing. On "Essay" (5 points), which is open, Ann has 4.5 and Ben waits for his mark.
 */
async function markedClass() {
  const host = await hostListedClass([
    { fullName: "Ann Oak", section: "3b", schoolId: "001", schoolEmail: "ann@example.org" },
    { fullName: "Ben Hall", section: "3b", schoolId: "002" },
    { fullName: "Cy Park", section: "4a", schoolId: "003" },
    { fullName: "Di Moss", section: "4a" },
  ]);
  const { client, path, pupils } = host;
  const set = async (title, task) =>
    succeeded(
      await client.post(`${path}/assignments`, { title, acceptsLate: true, tasks: [task] }),
    );
  const shares = await set("Shares", { kind: "HOLD_POSITIONS", count: 1, points: 10 });
  const essay = await set("Essay", { kind: "WRITTEN", question: "Why?", points: 5 });
  const [ann, ben] = [await pupils[0].signIn(), await pupils[1].signIn()];
  await pupils[2].signIn();
  succeeded(await ann.trade("BUY", 1, "X"));
  succeeded(await client.patch(`/assignments/${shares.id}`, { dueDate: new Date().toJSON() }));
  await host.clock({ advance: 1 });
  succeeded(await ben.trade("BUY", 1, "X"));
  succeeded(await ben.client.patch("/users/me", { fullName: "Big Ben" }));
  const work = ({ id }, at) => `/assignments/${id}/submissions/${pupils[at].id}`;
  const taskId = essay.tasks[0].id;
  for (const [at, pupil] of [ann, ben].entries()) {
    succeeded(await pupil.client.put(`${work(essay, at)}/answers/${taskId}`, { text: "Because." }));
    succeeded(await pupil.client.put(`${work(essay, at)}/hand-in`));
  }
  succeeded(await client.patch(`${work(essay, 0)}/marks/${taskId}`, { points: 4.5 }));
  succeeded(await client.patch(work(shares, 2), { excused: true }));
  const markBen = async () =>
    succeeded(await client.patch(`${work(essay, 1)}/marks/${taskId}`, { points: 2 }));
  return { ...host, ann, essay, markBen };
}

const listIn = (page: Page, name: string) =>
  page.getByRole("region", { name }).getByRole("listitem");
const cell = (page: Page, name: string) => page.getByRole("link", { name, exact: true });

async function download(page: Page): Promise<string[]> {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download CSV" }).click();
  const bytes = Buffer.concat(await (await (await started).createReadStream()).toArray());
  return String(bytes).trim().split("\r\n");
}

test("a teacher sees who is behind, and walks the gradebook by keyboard", async ({ page }) => {
  const { client, path, pupils, essay, ann } = await markedClass();
  await signInAs(page, client);
  await openPage(page, `${path}/gradebook`);
  await expect(listIn(page, "Never signed in")).toHaveText(["Di Moss"]);
  await expect(listIn(page, "Not traded yet")).toHaveText(["Cy Park", "Di Moss"]);
  await expect(listIn(page, "Not handed in")).toHaveText(["Di Moss"]);
  await page.getByRole("combobox", { name: "Assignment" }).selectOption("Essay");
  await expect(listIn(page, "Not handed in")).toHaveText(["Cy Park", "Di Moss"]);
  await expect(listIn(page, "Answers to mark")).toHaveText(["Essay ×1"]);
  await expect(page.getByRole("row", { name: /Ann Oak/ })).toContainText("96.7%14.5 / 15");
  await expect(cell(page, "Cy Park, Shares: Excused")).toBeVisible();
  await expect(cell(page, "Di Moss, Shares: 0, Past due, not handed in")).toBeVisible();
  await expect(cell(page, "Di Moss, Essay: Still open")).toBeVisible();
  expect(await screenFaults(page)).toEqual([]);

  await page.getByRole("button", { name: "Total" }).click();
  await expect(page.getByRole("rowheader")).toHaveText([/Cy/, /Di/, /Ben Hall/, /Ann/]);
  await page.getByRole("button", { name: "Name", exact: true }).click();
  await page.getByRole("combobox", { name: "Section" }).selectOption("3b");
  await expect(page).toHaveURL(/section=3b/);
  await expect(page.getByRole("rowheader")).toHaveText(["Ann Oak", "Ben Hall"]);

  await page.getByRole("button", { name: "Message the class" }).click();
  await page.getByLabel("Message to the players").fill("The essay is due soon.");
  await page.getByRole("button", { name: "Post" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await ann.client.get(`${path}/announcements`)).body.content[0].text).toBe(
    "The essay is due soon.",
  );

  await page.setViewportSize({ width: 360, height: 640 });
  expect(await screenFaults(page)).toEqual([]);
  await page.getByRole("columnheader", { name: /Essay/ }).getByRole("link").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await expect(cell(page, "Ben Hall, Shares: 10, Late")).toBeFocused();
  await page.keyboard.press("End");
  await expect(cell(page, "Ben Hall, Essay: To mark")).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole("rowheader", { name: "Ben Hall" })).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(new RegExp(`/${essay.id}/marking.*section=3b&user=${pupils[1].id}`));
});

test("a download has the latest marks, and says first who cannot be matched", async ({ page }) => {
  const { client, path, pupils, markBen } = await markedClass();
  await signInAs(page, client);
  await openPage(page, `${path}/gradebook`);
  const open = page.getByRole("button", { name: "Download", exact: true });
  await open.click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("1 piece of work waits for your mark");
  expect((await download(page)).slice(0, 3)).toEqual([
    "Name,Username,Section,School ID,School email,Shares (10),Essay (5),Points,Possible points,Total (%),Points not yet marked,Late assignments",
    `Ann Oak,${pupils[0].id},3b,001,ann@example.org,10,4.5,14.5,15,96.67,0,0`,
    `Ben Hall,${pupils[1].id},3b,002,,10,To mark,10,15,66.67,5,1`,
  ]);
  await page.keyboard.press("Escape");

  await markBen();
  await open.click();
  await dialog.getByRole("radio", { name: "Canvas" }).check();
  await expect(dialog).toContainText("The class list has none for: Di Moss.");
  expect(await download(page)).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,Shares,Essay",
    "Points Possible,,,,,10,5",
    "Ann Oak,,001,,3b,10,4.5",
    "Ben Hall,,002,,3b,10,2",
    "Cy Park,,003,,4a,EX,",
    "Di Moss,,,,4a,0,",
  ]);
  await dialog.getByRole("radio", { name: "Moodle" }).check();
  await dialog.getByRole("radio", { name: "School email" }).check();
  await expect(dialog).toContainText("has none for: Ben Hall, Cy Park, Di Moss.");
  expect(await download(page)).toEqual([
    "Email address,Name,Shares,Essay",
    "ann@example.org,Ann Oak,100,90",
  ]);
  expect(await screenFaults(page)).toEqual([]);
});
