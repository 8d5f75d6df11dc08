import { MessageSquareText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function TeacherComment({ text }: { text: string }): ReactNode {
  const t = useTranslations("coursework");
  if (!text.trim()) return null;
  return (
    <div className="rounded-lg bg-accent-soft px-3 py-2.5">
      <p className="flex items-center gap-1.5 text-[13px] font-medium text-accent">
        <MessageSquareText aria-hidden className="size-4" /> {t("comment")}
      </p>
      <p className="mt-1 whitespace-pre-line wrap-anywhere">{text}</p>
    </div>
  );
}
