export interface Paced {
  request: () => void;
  stop: () => void;
}

/** Runs at once, and then at most once an interval. The last request is never lost. */
export function paced(run: () => void, intervalMs: () => number): Paced {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOwed = false;
  const request = (): void => {
    isOwed = timer !== undefined;
    if (isOwed) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (isOwed) request();
    }, intervalMs());
    run();
  };
  return { request, stop: () => clearTimeout(timer) };
}
