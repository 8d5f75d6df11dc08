/** The reader's font is unknown, so these err on the wide side. In font sizes. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^[\s.,:·'ijl]/u, 0.36],
  [/^[MWmw%@\u2E80-\u{10FFFF}]/u, 1.05],
  [/^\p{Lu}/u, 0.76],
];
const USUAL_WIDTH = 0.65;

const segmenter = new Intl.Segmenter();

function lettersOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function textWidth(text: string, fontSize: number): number {
  const widthOf = (letter: string): number =>
    WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_WIDTH;
  return lettersOf(text).reduce((sum, letter) => sum + widthOf(letter), 0) * fontSize;
}

export function cutToWidth(text: string, fontSize: number, maxWidth: number): string {
  if (textWidth(text, fontSize) <= maxWidth) return text;
  let kept = "";
  let width = textWidth("…", fontSize);
  for (const letter of lettersOf(text)) {
    width += textWidth(letter, fontSize);
    if (width > maxWidth) break;
    kept += letter;
  }
  return `${kept.trimEnd()}…`;
}
