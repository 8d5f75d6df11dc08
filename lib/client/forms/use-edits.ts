import { useEffect, useRef } from "react";
import type { FieldValues, Path, UseFormReturn } from "react-hook-form";

type Send<Body> = (body: Body) => Promise<unknown>;

/**
 * For a form over something stored, which may change elsewhere while the form is open. Fields that
 * the user has left alone follow `stored`, and the function returned sends only the others.
 */
export function useEdits<Values extends FieldValues, Body extends FieldValues>(
  form: UseFormReturn<Values, unknown, Body>,
  stored: Values | null,
): (body: Body, send: Send<Body>) => Promise<unknown> {
  const lastStored = useRef<FieldValues>({ ...stored });
  /** What each field holds while the user has not changed it. */
  const untouched = useRef<FieldValues>({ ...stored });

  useEffect(() => {
    for (const field of Object.keys(stored ?? {}) as Path<Values>[]) {
      const value = (stored as Values)[field];
      if (value === lastStored.current[field]) continue;
      if (form.getValues(field) === untouched.current[field]) form.setValue(field, value);
      untouched.current[field] = lastStored.current[field] = value;
    }
  });

  return async (body, send) => {
    if (!stored) return send(body);
    const typed = { ...form.getValues() };
    const edited = Object.keys(body).filter((field) => typed[field] !== untouched.current[field]);
    const entries = Object.entries(body).filter(([field]) => edited.includes(field));
    await send(Object.fromEntries(entries) as Body);
    for (const field of edited) {
      if (form.getValues()[field] === typed[field]) untouched.current[field] = typed[field];
    }
  };
}
