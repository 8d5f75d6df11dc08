import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";

/** Tailwind's targets, which are also Next.js's but for an earlier Firefox. */
const OLDEST = { safari: "16.4", chrome: "111", firefox: "128" };

/** Each is CSS that came with the oldest version of one engine, which the others had by theirs. */
const FEATURES = {
  safari: "(height: 1lh)",
  chrome: "(color: color-mix(in lab, red, red))",
  firefox: "((not (-moz-appearance: none)) or (color: rgb(from red r g b)))",
};

/** Shown unless the browser proves itself, so one that cannot read the test sees it too. */
const STYLE = `
.browser-notice { margin: 0; padding: 16px; background: #fdf2d6; color: #5c3a00; font: 16px/1.5 sans-serif; text-align: center }
.browser-notice strong { display: block }
@supports ${Object.values(FEATURES).join(" and ")} { #old-browser { display: none } }
@media print { .browser-notice { display: none } }`;

/** Needs no script and no style sheet, since an old browser can run neither. It blocks nothing. */
export async function OldBrowserNotice(): Promise<ReactNode> {
  const t = await getTranslations("frame.browser");
  return (
    <>
      <style>{STYLE}</style>
      <p id="old-browser" className="browser-notice">
        <strong>{t("tooOld")}</strong> {t("update", OLDEST)}
      </p>
      <noscript>
        <p className="browser-notice">{t("noScript")}</p>
      </noscript>
    </>
  );
}
