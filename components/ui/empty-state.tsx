import clsx from "clsx";
import { Inbox, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** What to do next. */
  text?: ReactNode;
  /** It is all that the page shows, so its title is the page's heading. */
  page?: boolean;
  children?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon = Inbox, title, text, page, children } = props;
  const Title = page ? "h1" : "p";
  return (
    <div className={clsx("flex flex-col items-center px-4 text-center", page ? "py-20" : "py-8")}>
      <span className="mb-3 grid size-11 place-items-center rounded-full bg-subtle text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <Title className={clsx("font-semibold wrap-anywhere", page && "text-xl")}>{title}</Title>
      {text && <p className="mt-1 max-w-sm text-muted wrap-anywhere">{text}</p>}
      {children && <div className="mt-4 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
