import { expect, type Locator, type Page } from "@playwright/test";
import sharp from "sharp";
import { succeeded, visitor } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { newUsername, signInAs } from "./fixtures/users";

/** The methods of the page's writes from now on, leaving out previews. */
function writesOf(page: Page): string[] {
  const writes: string[] = [];
  page.on("request", (request) => {
    if (request.method() !== "GET" && !/previews|rosters$/.test(request.url()))
      writes.push(request.method());
  });
  return writes;
}

async function centreOf(control: Locator): Promise<[number, number]> {
  await control.hover();
  const { x, y, width, height } = await control.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** A double click whose second half comes only when the first has had its effect. */
async function clickTwice(control: Locator, effect: () => Promise<void>): Promise<void> {
  const { mouse } = control.page();
  await mouse.click(...(await centreOf(control)));
  await effect();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

async function openLesson(page: Page, path: string) {
  const lesson = await hostGame([stockX("100", "101", "102", "103", "104")]);
  await signInAs(page, lesson.client);
  await openPage(page, `${path}?game=${lesson.game.id}`);
  return lesson;
}

test("a double click cancels one order, and Next day takes both clicks", async ({ page }) => {
  const { order } = await openLesson(page, "/portfolio");
  for (const limitPrice of ["10", "11", "12"])
    succeeded(await order({ type: "BUY", ticker: "X", quantity: "1", kind: "LIMIT", limitPrice }));
  await page.reload();
  const writes = writesOf(page);
  const cancels = page.getByRole("button", { name: /^Cancel/ });
  await clickTwice(cancels.first(), () => expect(cancels).toHaveCount(2));

  const next = page.getByRole("button", { name: "Next day" });
  await clickTwice(next, async () => {
    await expect(clockOf(page)).toHaveText("Jan 2, 2020");
    await expect(next).toBeEnabled();
  });
  await expect(clockOf(page)).toHaveText("Jan 3, 2020");
  expect(writes).toEqual(["DELETE", "POST", "POST"]);
});

test("a double click saves a picture, and leaves open the dialog it opened", async ({ page }) => {
  await openLesson(page, "/account");
  const create = { width: 64, height: 64, channels: 3, background: "teal" } as const;
  const buffer = await sharp({ create }).png().toBuffer();
  await page.locator("[type=file]").setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  const writes = writesOf(page);
  const remove = page.getByRole("button", { name: "Remove picture" });
  const save = page.getByRole("button", { name: "Save picture" });
  await clickTwice(save, () => expect(remove).toBeVisible());

  await page.getByRole("button", { name: "New token" }).dblclick({ delay: 60 });
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(writes).toEqual(["POST"]);
  await page.keyboard.press("Escape");
  await page.getByRole("heading", { level: 1 }).dblclick({ position: { x: 10, y: 10 } });
  expect(await page.evaluate(() => String(getSelection()))).not.toBe("");
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("Watch goes once for a double click, a double tap and a held key", async ({ page }) => {
    await openLesson(page, "/stocks/X");
    const writes = writesOf(page);
    const watch = page.getByRole("button", { name: "Watch", exact: true });
    const isWatched = (is: boolean) => expect(watch).toHaveAttribute("aria-pressed", String(is));
    await expect(watch).toBeEnabled();
    await clickTwice(watch, () => isWatched(true));

    await page.keyboard.down("Enter");
    await isWatched(false);
    await page.keyboard.down("Enter");
    await page.keyboard.up("Enter");

    const [x, y] = await centreOf(watch);
    await page.touchscreen.tap(x, y);
    await page.touchscreen.tap(x + 3, y);
    await isWatched(true);
    expect(writes).toEqual(["POST", "DELETE", "POST"]);
  });
});

test("Send goes once", async ({ page }) => {
  const { trade, game } = await openLesson(page, "/community");
  succeeded(await trade("BUY", "1", "X"));
  await openPage(page, `/games/${game.id}?game=${game.id}`);
  await page
    .getByRole("button", { name: /comment/i })
    .first()
    .click();
  await page.getByLabel("Your comment").fill("Why X?");
  const writes = writesOf(page);
  await clickTwice(page.getByRole("button", { name: "Send" }), () =>
    expect(page.getByLabel("Your comment")).toHaveValue(""),
  );
  await expect(page.getByText("Why X?")).toHaveCount(1);
  await page.reload();
  expect(writes).toEqual(["POST"]);
});

test("Add pupils goes once, and after a lost answer leads to slips that work", async ({ page }) => {
  const { client: teacher, game } = await hostGame([]);
  await signInAs(page, await makeTeacher(teacher));
  await openPage(page, `/games/${game.id}/pupils`);
  const surname = newUsername().replace(/\d/g, "x");
  await page.getByRole("textbox", { name: "Names" }).fill(`Ada ${surname}\nBen ${surname}`);
  await page.getByRole("button", { name: "Preview" }).click();
  await page.route("**/games/*/pupils", (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  const writes = writesOf(page);
  await page.getByRole("button", { name: "Add 2 pupils" }).dblclick();
  await expect(page.getByText("may have been added or not")).toBeVisible();
  await expect(page.getByText("Nothing is saved yet")).toBeHidden();
  expect(writes).toEqual(["POST"]);

  await page.getByRole("button", { name: "Send again" }).press("Enter");
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  await expect(slips).toHaveCount(2);
  const [, id, password] = await slips.first().getByRole("definition").allTextContents();
  succeeded(await visitor().post("/users/login", { id, password }));
  expect(succeeded(await teacher.get("/pupils")).content).toHaveLength(2);
});
