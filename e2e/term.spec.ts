import { expect, type Browser, type Page } from "@playwright/test";
import { signUp, succeeded } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGameAs } from "@/test/replay";
import * as homework from "./fixtures/coursework";
import { answerForecast, askForecast } from "./fixtures/forecasts";
import { answerOf, expectSaved, pointsField, typeMark } from "./fixtures/marking";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { trade } from "./fixtures/ticket";
import { post, signInAs } from "./fixtures/users";

const CLASS_LIST = [
  "Name,Class,Student ID",
  "Ann Oak,3b,0071",
  "Ben Hall,4a,0072",
  "Cy Park,4a,0073",
].join("\n");

async function signInFromSlip(browser: Browser, page: Page, name: string): Promise<Page> {
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  const slip = slips.filter({ hasText: name });
  await expect(slip).toBeVisible();
  const [id, password] = (await slip.getByRole("definition").allTextContents()).slice(-2);
  const own = await browser.newPage();
  await post(own, "/users/login", { id, password });
  return own;
}

test("two sections go from a class list through an assignment, a forecast and marking to a gradebook", async ({
  page,
  browser,
}) => {
  test.slow();
  const teacher = await makeTeacher(await signUp());
  const host = await hostGameAs(teacher, { feed: "REPLAY", newEconomy: {}, hostPlays: false });
  const { id } = host.game;
  await signInAs(page, teacher);
  await openPage(page, `/games/${id}/pupils`);
  await page.getByRole("textbox", { name: "Names" }).fill(CLASS_LIST);
  await page.getByRole("button", { name: "Preview" }).click();
  await page.getByRole("button", { name: "Add 3 pupils" }).click();
  const ann = await signInFromSlip(browser, page, "Ann Oak");
  const ben = await signInFromSlip(browser, page, "Ben Hall");
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("button", { name: "Close without printing" }).click();

  const options = { "Option 1": "A fee", "Option 2": "A dividend", "Option 3": "A tax" };
  await homework.setAssignment(page, id, {
    title: "Funds",
    tasks: [
      { kind: "Own a fund", fields: { Points: "4" } },
      {
        kind: "Multiple choice",
        fields: { Question: "What does a fund charge?", ...options, Points: "2" },
        rightOption: 1,
      },
      { kind: "Written answer", fields: { Question: "Why own one?", Points: "6" } },
    ],
  });

  await trade(ann, "Buy", "PAPERF", "10");
  await openPage(ben, "/");
  for (const [pupil, option, text] of [
    [ann, "A fee", "It spreads my risk."],
    [ben, "A dividend", "=It always rises."],
  ]) {
    await homework.openAssignment(pupil, "Funds");
    await homework.chooseAnswer(pupil, 2, option);
    await homework.writeAnswer(pupil, 3, text);
    await homework.handIn(pupil);
  }
  await expect(homework.taskOf(ben, 1)).toContainText("You own no fund yet.");

  await openPage(page, `/games/${id}/projector?game=${id}&section=3b`);
  await askForecast(page, { kind: "Rise", horizon: "Week" });
  await answerForecast(ann, 80);
  await answerForecast(ben, 30);
  const slide = page.getByRole("region", { name: "Forecast", exact: true });
  await expect(slide).toContainText("1 of 1 answered · Average: 80%");
  await page.getByRole("combobox", { name: "Section", exact: true }).selectOption("4a");
  await expect(slide).toContainText("1 of 2 answered · Average: 30%");
  await host.clock({ advance: 6 });
  await expect(slide).toContainText(/Yes, it did|No, it did/);
  const rose = (await slide.textContent()).includes("Yes, it did");
  await openPage(ann, `/games/${id}/forecasts?game=${id}`);
  await expect(ann.getByText(`You said 80%. That scores ${rose ? "0.04" : "0.64"}`)).toBeVisible();

  await openPage(page, `/games/${id}/gradebook?game=${id}`);
  const listIn = (name) => page.getByRole("region", { name }).getByRole("listitem");
  await expect(listIn("Never signed in")).toHaveText(["Cy Park"]);
  await listIn("Answers to mark").getByRole("link", { name: "Funds" }).click();
  await expect(pointsField(page)).toBeFocused();
  await expect(answerOf(page, "Ann Oak")).toContainText("It spreads my risk.");
  await typeMark(page, 5.5, "Good");
  await expect(answerOf(page, "Ben Hall")).toContainText("=It always rises.");
  await typeMark(page, 1, "It can fall too");
  await expectSaved(page);
  await expect(homework.taskOf(ben, 3)).toContainText("It can fall too");

  await page.getByRole("link", { name: "Gradebook" }).click();
  await page.getByRole("button", { name: "Download", exact: true }).click();
  await page.getByRole("dialog").getByRole("radio", { name: "Canvas" }).check();
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download CSV" }).click();
  const file = Buffer.concat(await (await (await started).createReadStream()).toArray());
  // Ann has 4 + 2 + 5.5, and Ben 0 + 0 + 1. Cy still has time.
  expect(String(file).trim().split("\r\n")).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,Funds",
    "Points Possible,,,,,12",
    "Ann Oak,,0071,,3b,11.5",
    "Ben Hall,,0072,,4a,1",
    "Cy Park,,0073,,4a,",
  ]);
  const { content } = succeeded(await teacher.get(`/games/${id}/gradebook?section=4a`));
  expect(content.map(({ fullName }) => fullName)).toEqual(["Ben Hall", "Cy Park"]);
  await Promise.all([ann.close(), ben.close()]);
});
