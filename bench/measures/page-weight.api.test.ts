import { expect, test } from "vitest";
import { signUp } from "../seed/members";
import { MAX_SCRIPT_KILOBYTES, weighPages } from "./page-weight";

/** React and Next.js alone weigh more, so less means that the scripts were not found. */
const MIN_SCRIPT_KILOBYTES = 100;

test("every page's first load keeps within the limit on scripts", async () => {
  const url = process.env.TEST_SERVER_URL;
  const weights = await weighPages(url, await signUp(url));
  expect(weights.map(({ page }) => page)).toEqual(expect.arrayContaining(["/", "/stocks/[id]"]));
  expect(weights.filter((of) => of.scriptKilobytes > MAX_SCRIPT_KILOBYTES)).toEqual([]);
  expect(weights.filter((of) => of.scriptKilobytes < MIN_SCRIPT_KILOBYTES)).toEqual([]);
});
