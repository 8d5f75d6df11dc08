import { spawn, type SpawnOptions } from "node:child_process";

function openerOf(url: string): [program: string, args: string[], options: SpawnOptions] {
  if (process.platform === "win32") {
    // `start` takes its first quoted word for a window's title.
    return [`start "" "${url}"`, [], { shell: true, windowsHide: true }];
  }
  // Detached, so that Ctrl-C does not close the browser.
  return [process.platform === "darwin" ? "open" : "xdg-open", [url], { detached: true }];
}

/** Shows an address in the user's browser. A failure is told, and stops nothing. */
export function openBrowser(address: string): void {
  const [program, args, options] = openerOf(new URL(address).href);
  const tell = (): void => {
    console.log("No browser could be opened; open the address above yourself.");
  };
  spawn(program, args, { ...options, stdio: "ignore" })
    .on("error", tell)
    .on("exit", (exitCode) => {
      if (exitCode !== 0) tell();
    });
}
