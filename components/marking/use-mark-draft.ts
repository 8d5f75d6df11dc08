import { useLocale, useTranslations } from "next-intl";
import { useEffect, useRef, useState } from "react";
import { useLeaveWarning } from "@/lib/client/browser/use-leave-warning";
import { toast } from "@/lib/client/browser/toast";
import { readTypedDecimal, spellDecimal } from "@/lib/client/forms/typed-decimal";
import type { Mark } from "@/lib/client/marking/outbox";

export interface MarkTarget {
  /** The pupil's. */
  name: string;
  points: number | null;
  comment: string;
  /** More than this is a bonus, or more likely a slip, and needs a second Enter. */
  fullPoints: number;
  maxPoints: number;
  onSave: (change: Mark["change"]) => void;
}

interface Texts {
  points: string;
  comment: string;
}

export interface MarkDraft extends Texts {
  fault: string | undefined;
  type: (texts: Partial<Texts>) => void;
  /** Saves what was typed. False if the points must be looked at again. */
  save: (options?: { byEnter: boolean }) => boolean;
}

/** Null for a blank, and undefined for what no mark can be. */
function readPoints(text: string, locale: string, max: number): number | null | undefined {
  if (text.trim() === "") return null;
  const points = Number(readTypedDecimal(text, locale)?.value);
  return points >= 0 && points <= max && Number.isInteger(2 * points) ? points : undefined;
}

/** One mark while it is typed. A field that was not touched follows what is stored, and is not sent. */
export function useMarkDraft(target: MarkTarget): MarkDraft {
  const t = useTranslations("marking");
  const locale = useLocale();
  const [typed, setTyped] = useState<Partial<Texts>>({});
  const [fault, setFault] = useState<"points" | "bonus">();
  // Enter saves and takes the form away in one go, before any state has changed.
  const unsaved = useRef(typed);
  const keep = (texts: Partial<Texts>): void => setTyped((unsaved.current = texts));

  const save: MarkDraft["save"] = (options) => {
    const { points: text, comment } = unsaved.current;
    const points = text === undefined ? target.points : readPoints(text, locale, target.maxPoints);
    const isNew = points !== target.points;
    const isConfirmed = options?.byEnter === true && fault === "bonus";
    const isBonus = isNew && (points ?? 0) > target.fullPoints && !isConfirmed;
    const found = points === undefined ? "points" : isBonus ? "bonus" : undefined;
    const change = {
      ...(isNew && !found && { points }),
      ...(comment !== undefined &&
        comment.trim() !== target.comment && { comment: comment.trim() }),
    };
    if (Object.keys(change).length > 0) target.onSave(change);
    keep(found ? { points: text } : {});
    setFault(found);
    return !found;
  };

  const onRemoval = useRef<() => void>(undefined);
  useEffect(() => {
    onRemoval.current = () => {
      if (Object.keys(unsaved.current).length > 0 && !save())
        toast.error(t("form.dropped", { name: target.name }));
    };
  });
  useEffect(() => () => onRemoval.current?.(), []);
  useLeaveWarning(Object.keys(typed).length > 0 ? t("saving.leave") : null);

  const values = { full: target.fullPoints, max: target.maxPoints };
  return {
    points: typed.points ?? spellDecimal(String(target.points ?? ""), locale),
    comment: typed.comment ?? target.comment,
    fault: fault && t(`form.fault.${fault}`, values),
    type(texts) {
      keep({ ...unsaved.current, ...texts });
      if (texts.points !== undefined) setFault(undefined);
    },
    save,
  };
}
