import { expect } from "@playwright/test";
import { test } from "./fixtures/test";
import { signUp } from "./fixtures/users";

test("the API's page places an order, and asks no other host", async ({ page, baseURL }) => {
  await signUp(page);
  await page.goto("/");
  const origins = new Set();
  const complaints = [];
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  // The page's own policy would stop a request to another host, and say so here.
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));

  await page.getByRole("link", { name: "API for programs" }).click();
  await page.getByRole("link", { name: "Trading", exact: true }).click();
  await page.getByText("Place an order", { exact: true }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  const answer = page.locator(".live-responses-table tbody");
  await expect(answer.locator(".response-col_status")).toHaveText("201");
  await expect(answer).toContainText('"ticker": "AAPL"');

  expect([...origins]).toEqual([new URL(baseURL).origin]);
  expect(complaints).toEqual([]);
});
