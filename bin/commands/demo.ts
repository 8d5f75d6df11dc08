import type { Options } from "../command";
import { setUpClass } from "../demo/example-class";
import { Entrances } from "../demo/entrances";
import { Lesson } from "../demo/lesson";
import { enterThrowawaySettings } from "../demo/throwaway-settings";
import { onShutdown } from "../process/shutdown";
import { addressesOf } from "../serve/addresses";
import { openBrowser } from "../serve/open-browser";

/** Serves a throwaway install, in which an example class plays until its game ends. */
export async function run(_operands: readonly string[], options: Options): Promise<void> {
  const admin = await enterThrowawaySettings();
  // Imported late: the log reads its setting as it loads.
  const { serveInstall } = await import("../serve/run-install");
  const entrances = new Entrances();
  const { settings } = await serveInstall("production", entrances.intercept);
  const { main, lan } = addressesOf(settings);

  console.log("Playing the example class's first months...");
  const exampleClass = await setUpClass(main, admin);
  const lesson = new Lesson(exampleClass);
  onShutdown(() => lesson.stop());
  await lesson.playFirstMonths();

  const { gameId, host, visitor } = exampleClass;
  const gamePage = `/games/${gameId}?game=${gameId}`;
  const hostLink = main + entrances.add(host, gamePage);
  console.log(
    [
      "\nThe Paper Street demo is running. Its players are programs, and its prices are invented.",
      "Open a link to be signed in:\n",
      `  As the host:  ${hostLink}`,
      `  As a player:  ${main}${entrances.add(visitor, gamePage)}\n`,
      ...lan.map((address) => `On your network, put ${address} in place of ${main}`),
      "Press Ctrl-C to stop. That erases the demo's data.",
    ].join("\n"),
  );
  if (options.has("open")) openBrowser(hostLink);
  if (await lesson.playOn())
    console.log("The example game is over. Start the demo again for a new one.");
}
