import { seededRandom } from "../chance/seeded-random";

/** The least and the most that each brings, in months of pay. A bill is below zero. */
const SIZES = {
  PHONE: [-1, -3],
  VET: [-1, -4],
  WASHING_MACHINE: [-2, -3],
  BICYCLE: [-2, -4],
  DENTIST: [-2, -5],
  HEATING: [-2, -6],
  JOURNEY: [-3, -6],
  MOVE: [-3, -7],
  CAR: [-3, -8],
  COURSE: [-4, -10],
  LEAK: [-5, -12],
  CELEBRATION: [-8, -16],
  OUT_OF_WORK: [-10, -20],
  COMICS: [1, 3],
  TAX_REFUND: [1, 4],
  QUIZ: [1, 5],
  RENT_REFUND: [2, 4],
  BONUS: [2, 6],
  SIDE_JOB: [3, 8],
  INHERITANCE: [12, 24],
} as const;

export type LifeEventKind = keyof typeof SIZES;
export const LIFE_EVENT_KINDS = Object.keys(SIZES) as [LifeEventKind, ...LifeEventKind[]];

/** Each span of this length has one event, so that thirty years meet every kind once. */
const SPAN_MONTHS = 18;
/** None falls in a span's first months, so a player has time to start, and to recover. */
const QUIET_MONTHS = 6;

export interface LifeEvent {
  kind: LifeEventKind;
  /** In months of pay, to one place. A bill is below zero. */
  pays: string;
}

/** With the seed last, each draw rests on all of it, and those that players have seen tell nothing of the next. */
function drawFor(subject: string, seed: string): () => number {
  return seededRandom(`${subject} ${seed}`);
}

/** What happens to every player of a game in a month, counted from 1. */
export function lifeEventIn(seed: string, month: number): LifeEvent | null {
  const span = Math.floor((month - 1) / SPAN_MONTHS);
  const random = drawFor(String(span), seed);
  const place = QUIET_MONTHS + Math.floor(random() * (SPAN_MONTHS - QUIET_MONTHS));
  if ((month - 1) % SPAN_MONTHS !== place) return null;
  const deck = LIFE_EVENT_KINDS.map((kind) => ({ kind, lot: drawFor(kind, seed)() })).sort(
    (a, b) => a.lot - b.lot,
  );
  const kind = deck[span % deck.length]?.kind ?? LIFE_EVENT_KINDS[0];
  const [least, most] = SIZES[kind];
  return { kind, pays: (least + (most - least) * random()).toFixed(1) };
}
