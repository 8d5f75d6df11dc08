import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, type Page } from "@playwright/test";
import { screenFaults } from "./fixtures/screen-faults";
import { SCREENS } from "./fixtures/screens";
import { test } from "./fixtures/test";
import { tour, type Stop } from "./fixtures/tour";

const { SCREENSHOT_DIR } = process.env;
const DESK = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };
const LOOKS = [
  { locale: "en", colorScheme: "light", viewport: DESK },
  { locale: "de", colorScheme: "dark", viewport: PHONE },
] as const;

async function saveScreenshots(page: Page, name: string): Promise<void> {
  const own = page.viewportSize();
  const fullPage = (await page.locator("[role=dialog], [role=menu]").count()) === 0;
  // The page's own size comes last, for the steps that follow.
  for (const viewport of own.width === DESK.width ? [PHONE, DESK] : [DESK, PHONE]) {
    await page.setViewportSize(viewport);
    if (fullPage) await page.evaluate(() => scrollTo(0, 0));
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      // A chart redraws a frame after its size or colours change.
      await page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
      const file = path.join(SCREENSHOT_DIR, `${name}.${viewport.width}.${colorScheme}.png`);
      await page.screenshot({ path: file, fullPage, animations: "disabled" });
    }
  }
}

async function check(page: Page, { name, screen, errors }: Stop): Promise<void> {
  const unexpected = errors.filter((error) => !(screen.isMissing && error.includes("404")));
  expect.soft([...unexpected, ...(await screenFaults(page, screen))], name).toEqual([]);
}

test.describe.configure({ mode: "parallel" });

test("every page is in the list of screens", () => {
  const shapeOf = (address) => address.replace(/[?#].*/, "").replace(/\[\w+\]|\{\w+\}/g, "*");
  const listed = Object.values(SCREENS).flatMap((screens) => screens.map(({ path }) => path));
  const pages = readdirSync("app", { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "page.tsx")
    .map((file) => shapeOf(`/${file.split(path.sep).slice(0, -1).join("/")}`));
  expect(pages).toContain("/games/*/debrief");
  expect(pages.filter((page) => !listed.map(shapeOf).includes(page))).toEqual([]);
});

test("axe finds faint text in a page, and a nameless button in a dialog", async ({ page }) => {
  await page.setContent(`<html lang="en"><title>A page</title><p style="color: #eee">Faint</p>`);
  expect(await screenFaults(page)).toEqual([expect.stringContaining("axe color-contrast")]);
  await page.evaluate(() => {
    document.body.innerHTML = `<div role="dialog" aria-label="A dialog"><button></button></div>`;
  });
  expect(await screenFaults(page)).toContainEqual(expect.stringContaining("axe button-name"));
});

for (const look of LOOKS) {
  const { locale, colorScheme, viewport } = look;
  test.describe(() => {
    test.use(look);
    test(`every screen is sound: ${locale}, ${colorScheme}, ${viewport.width} px`, async ({
      page,
    }) => {
      test.setTimeout(SCREENSHOT_DIR ? 1_800_000 : 600_000);
      await tour(page, locale, (stop) =>
        SCREENSHOT_DIR ? saveScreenshots(page, `${stop.name}.${locale}`) : check(page, stop),
      );
    });
  });
}
