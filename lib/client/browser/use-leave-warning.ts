import { useEffect } from "react";

/** While there is a question, asks it before a link is followed, and has the browser ask before the page closes. */
export function useLeaveWarning(question: string | null): void {
  useEffect(() => {
    if (question === null) return;
    const listening = new AbortController();
    const { signal } = listening;
    const askOnLink = (event: MouseEvent): void => {
      const isLink = event.target instanceof Element && event.target.closest('a[href^="/"]');
      if (!isLink || window.confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    window.addEventListener("click", askOnLink, { signal, capture: true });
    return () => listening.abort();
  }, [question]);
}
