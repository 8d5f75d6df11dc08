import { expect, type Page } from "@playwright/test";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { trade } from "./fixtures/ticket";
import { signUp } from "./fixtures/users";

const TOO_OLD = "This browser is too old for Paper Street.";

/** Chromium cannot forget CSS, so the page asks it for something that does not exist instead. */
async function withoutCss(page: Page, feature: string): Promise<void> {
  await page.route("**/_next/**", (route) => route.abort());
  await page.route("**/sign-in", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace(feature, "unknown") });
  });
}

/** What the oldest supported Safari, Chrome or Firefox lacks, of all that a page is likely to use. */
function removeLaterFeatures(): void {
  const iterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const later: [object, string][] = [
    [globalThis, "Iterator requestIdleCallback cancelIdleCallback scheduler navigation Temporal"],
    [iterator, "map filter find some every reduce flatMap forEach take drop toArray"],
    [Object, "groupBy"],
    [Map, "groupBy"],
    [Array, "fromAsync"],
    [Promise, "withResolvers try"],
    [RegExp, "escape"],
    [Set.prototype, "union intersection difference isSubsetOf isSupersetOf isDisjointFrom"],
    [String.prototype, "isWellFormed toWellFormed"],
    [AbortSignal, "any"],
    [URL, "canParse parse"],
    [URLSearchParams.prototype, "size"],
    [Element.prototype, "checkVisibility"],
    [HTMLElement.prototype, "showPopover"],
    [Document.prototype, "startViewTransition"],
  ];
  for (const [owner, names] of later)
    for (const name of names.split(" ")) Reflect.deleteProperty(owner, name);
  Reflect.deleteProperty(ReadableStream.prototype, Symbol.asyncIterator);
}

test("a supported browser sees no notice", async ({ page }) => {
  await openPage(page, "/sign-in");
  await expect(page.getByText(TOO_OLD)).toHaveCSS("display", "block");
  await expect(page.getByText(TOO_OLD)).toBeHidden();
});

for (const feature of ["1lh", "color-mix", "@supports"]) {
  test(`a browser without ${feature} is told, with none of our files loaded`, async ({ page }) => {
    await withoutCss(page, feature);
    await page.goto("/sign-in");
    await expect(page.getByText(TOO_OLD)).toBeInViewport();
    await expect(page.getByText("Safari 16.4, Chrome or Edge 111, or Firefox 128")).toBeVisible();
  });
}

test.describe("with JavaScript off, in German", () => {
  test.use({ javaScriptEnabled: false, locale: "de" });

  test("a page asks for it", async ({ page }) => {
    await page.goto("/sign-in");
    await expect(page.locator("noscript p")).toBeInViewport();
    expect(await page.locator("noscript p").innerText()).toContain("braucht JavaScript");
  });
});

test("the oldest browsers' JavaScript is enough to come back from signing in, and to trade", async ({
  page,
}) => {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addInitScript(removeLaterFeatures);
  await openPage(page, "/markets");
  await page.getByRole("radio", { name: "Indices" }).click();
  await expect(page).toHaveURL(/\?/);
  const { pathname, search } = new URL(page.url());
  await expect(page.getByRole("link", { name: "Sign in" }).first()).toHaveAttribute(
    "href",
    `/sign-in?next=${encodeURIComponent(pathname + search)}`,
  );
  await signUp(page);
  await trade(page, "Buy", "AAPL", "2");
  await expect(page.locator("canvas").first()).toBeVisible();
  expect(errors).toEqual([]);
});

test.describe("on a phone held sideways", () => {
  test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

  test("iOS is told not to zoom, correct a username or link a figure", async ({ page }) => {
    await openPage(page, "/sign-in");
    await expect(page.getByLabel("Username")).toHaveCSS("font-size", "16px");
    await expect(page.getByLabel("Username")).toHaveAttribute("autocorrect", "off");
    await expect(page.getByRole("button").first()).toHaveCSS("touch-action", "manipulation");
    await expect(page.locator("meta[name=format-detection]")).toHaveAttribute(
      "content",
      "telephone=no",
    );
  });
});
