import { expect, it } from "vitest";

function get(path: string): Promise<Response> {
  return fetch(`${process.env.TEST_SERVER_URL}${path}`, { headers: { "accept-encoding": "gzip" } });
}

it("compresses pages and scripts, and not the API", async () => {
  const page = await get("/");
  expect(page.headers.get("content-encoding")).toBe("gzip");

  const scripts = [...(await page.text()).matchAll(/<script src="([^"]+)"/g)];
  const answers = await Promise.all(scripts.map(([, source = ""]) => get(source)));
  expect(answers.map(({ headers }) => headers.get("content-encoding"))).toContain("gzip");

  const list = await get("/api/products/stocks?size=50");
  expect(list.status).toBe(200);
  expect(list.headers.get("content-encoding")).toBeNull();
});
