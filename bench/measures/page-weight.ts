import { readdirSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { PROJECT_ROOT } from "@/bin/project-root";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import type { Install } from "@/test/start-install";
import type { Member } from "../seed/members";

const SCRIPT = /static\/[\w/.~-]+\.js/g;
/** Only browsers that lack modules load it. */
const POLYFILL = /<script[^>]*noModule[^>]*>/gi;

export const MAX_SCRIPT_KILOBYTES = 260;

export interface PageWeight {
  page: string;
  scriptKilobytes: number;
  htmlKilobytes: number;
}

function kilobytesOf(text: string): number {
  return gzipSync(text).length / 1000;
}

/** A page's scripts do not depend on its parameters, so any value serves for them. */
export async function weighPages(url: string, { cookie }: Member): Promise<PageWeight[]> {
  const pages = readdirSync(path.join(PROJECT_ROOT, "app"), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "page.tsx")
    .map((file) => path.posix.join("/", ...path.dirname(file).split(path.sep)));
  const read = async (address: string): Promise<string> =>
    (await fetch(url + address, { headers: { cookie }, redirect: "manual" })).text();
  const sizes = new Map<string, number>();
  const weights = [];
  for (const page of pages) {
    const html = await read(page.replace(/\[\w+\]/g, "open"));
    let scriptKilobytes = 0;
    for (const script of new Set(html.replace(POLYFILL, "").match(SCRIPT))) {
      const size = sizes.get(script) ?? kilobytesOf(await read(`/_next/${script}`));
      sizes.set(script, size);
      scriptKilobytes += size;
    }
    weights.push({ page, scriptKilobytes, htmlKilobytes: kilobytesOf(html) });
  }
  return weights.sort((a, b) => b.scriptKilobytes - a.scriptKilobytes);
}

export async function* measurePageWeight(
  { url }: Install,
  member: Member,
): AsyncGenerator<Finding> {
  const weights = await weighPages(url, member);
  const { page, scriptKilobytes, htmlKilobytes } = itemAt(weights, 0);
  yield {
    work: `Scripts of the heaviest of ${String(weights.length)} pages`,
    measured: `\`${page}\`; its HTML is ${figure(htmlKilobytes)} kB more`,
    value: scriptKilobytes,
    unit: "kB",
    target: { atMost: MAX_SCRIPT_KILOBYTES },
  };
}
