import { figure, type Finding } from "../finding";
import { applyLoad, type Load } from "../load";
import type { School } from "../seed/school";
import { median } from "../statistics";
import { requestsOf, WORKLOADS, type Workload } from "../workloads";

const WARM_UP_SECONDS = 4;
const ROUND_SECONDS = 4;
const ROUNDS = 3;

function baselineOf({ install }: School): Promise<Load> {
  return applyLoad(install.url, ROUND_SECONDS, () => ({ path: "/api/health" }));
}

/** The three loads take turns, so that a slow spell of the machine falls on all of them. */
async function compare(workload: Workload, full: School, tenth: School): Promise<Finding[]> {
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
    rounds.push({ large, bare: await baselineOf(full), small: await loadTenth(ROUND_SECONDS) });
  }
  const middle = (load: "bare" | "large" | "small", of: keyof Load): number =>
    median(rounds.map((round) => round[load][of]));
  const [rate, baseline] = [middle("large", "perSecond"), middle("bare", "perSecond")];
  const [largeMs, smallMs] = [middle("large", "p95Ms"), middle("small", "p95Ms")];
  return [
    {
      work: workload.name,
      measured: `${figure(rate)}/s; baseline ${figure(baseline)}/s`,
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

export async function* measureRequests(full: School, tenth: School): AsyncGenerator<Finding> {
  await baselineOf(full);
  for (const workload of WORKLOADS) yield* await compare(workload, full, tenth);
}
