import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { Field, Input } from "@/components/ui/field";
import { withoutOption, type TaskValues } from "@/lib/client/coursework/assignment-values";
import { MAX_OPTIONS } from "@/lib/contract/assignments";

const MIN_OPTIONS = 2;

export interface TaskFieldsProps {
  task: TaskValues;
  faultOf: (field: string) => string | undefined;
  onChange: (task: TaskValues) => void;
}

export function OptionFields({ task, faultOf, onChange }: TaskFieldsProps): ReactNode {
  const t = useTranslations("coursework.editor.options");
  const group = useRef<HTMLFieldSetElement>(null);
  const { options } = task;
  const keyFault = faultOf("correctOption");
  const changeAndFocus = (changed: TaskValues, place: number): void => {
    flushSync(() => onChange(changed));
    group.current?.querySelectorAll<HTMLElement>("input[type=text]")[place]?.focus();
  };
  return (
    <fieldset ref={group} className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 text-[13px] font-medium">{t("legend")}</legend>
      {options.map((option, place) => {
        const number = place + 1;
        return (
          <div key={place} className="flex items-start gap-2">
            <input
              type="radio"
              name={`key-${task.key}`}
              aria-label={t("right", { number })}
              data-faulty={keyFault && true}
              className="mt-2 size-6 shrink-0 accent-accent"
              checked={task.correctOption === place}
              onChange={() => onChange({ ...task, correctOption: place })}
            />
            <Field
              hideLabel
              className="flex-1"
              label={t("one", { number })}
              error={faultOf(`options.${String(place)}`)}
            >
              <Input
                type="text"
                placeholder={t("one", { number })}
                value={option}
                onChange={({ target }) =>
                  onChange({
                    ...task,
                    options: options.map((one, at) => (at === place ? target.value : one)),
                  })
                }
              />
            </Field>
            <Button
              size="icon"
              variant="ghost"
              aria-label={t("remove", { number })}
              disabled={options.length <= MIN_OPTIONS}
              onClick={() => changeAndFocus(withoutOption(task, place), Math.max(place - 1, 0))}
            >
              <X aria-hidden />
            </Button>
          </div>
        );
      })}
      {keyFault && (
        <p role="alert" className="text-[13px] text-loss">
          {keyFault}
        </p>
      )}
      {options.length < MAX_OPTIONS && (
        <Button
          size="sm"
          className="self-start"
          onClick={() => changeAndFocus({ ...task, options: [...options, ""] }, options.length)}
        >
          <Plus aria-hidden /> {t("add")}
        </Button>
      )}
    </fieldset>
  );
}
