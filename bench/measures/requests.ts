import { startBaseline, type Baseline } from "../baseline";
import { figure, type Finding } from "../finding";
import { applyLoad, type Load } from "../load";
import type { School } from "../seed/school";
import { median } from "../statistics";
import { requestsOf, WORKLOADS, type Workload } from "../workloads";

const WARM_UP_SECONDS = 4;
const ROUND_SECONDS = 4;
const ROUNDS = 3;

/** The three loads take turns, so that a slow spell of the machine falls on all of them. */
async function compare(
  workload: Workload,
  plain: Baseline,
  [full, tenth]: [School, School],
): Promise<Finding[]> {
  const loadOn = ({ install, players }: School): ((seconds: number) => Promise<Load>) => {
    const next = requestsOf(workload, players);
    return (seconds) => applyLoad(install.url, seconds, next);
  };
  const [loadFull, loadTenth] = [loadOn(full), loadOn(tenth)];
  await loadTenth(WARM_UP_SECONDS);
  await loadFull(WARM_UP_SECONDS);
  const rounds: Record<"bare" | "large" | "small", Load>[] = [];
  while (rounds.length < ROUNDS) {
    const large = await loadFull(ROUND_SECONDS);
    rounds.push({
      large,
      bare: await plain.measure(ROUND_SECONDS),
      small: await loadTenth(ROUND_SECONDS),
    });
  }
  const middle = (load: "bare" | "large" | "small", of: keyof Load): number =>
    median(rounds.map((round) => round[load][of]));
  const [rate, baseline] = [middle("large", "perSecond"), middle("bare", "perSecond")];
  const [largeMs, smallMs] = [middle("large", "p95Ms"), middle("small", "p95Ms")];
  return [
    {
      work: workload.name,
      measured: `${figure(rate)}/s; plain ${figure(baseline)}/s`,
      value: rate / baseline,
      unit: "×",
      target: { atLeast: workload.target },
    },
    {
      work: "… p95, against a tenth of the data",
      measured: `${figure(largeMs)} ms; ${figure(smallMs)} ms`,
      value: largeMs / smallMs,
      unit: "×",
      target: { atMost: 2 },
    },
  ];
}

/** If the plain server is kept busy, the generator can send more than any server here can answer. */
async function checkGenerator(plain: Baseline): Promise<Finding> {
  await plain.measure(WARM_UP_SECONDS);
  const { perSecond, serverBusy, generatorBusy } = await plain.measure(ROUND_SECONDS);
  return {
    work: "The plain server is busy",
    measured: `${figure(perSecond)}/s; the load generator takes ${figure(100 * generatorBusy)}% of a core`,
    value: 100 * serverBusy,
    unit: "%",
    target: { atLeast: 90 },
  };
}

export async function* measureRequests(full: School, tenth: School): AsyncGenerator<Finding> {
  // As in real use: once Next.js has drawn a page, Node tracks the context of every promise.
  for (const { install } of [full, tenth]) await (await fetch(install.url)).text();
  const plain = await startBaseline();
  try {
    yield await checkGenerator(plain);
    for (const workload of WORKLOADS) yield* await compare(workload, plain, [full, tenth]);
  } finally {
    plain.stop();
  }
}
