import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";

/** NAME is the whole name when it stands alone, and else the part that no other column holds. */
export type NameRole = "FULL" | "NAME" | "FIRST" | "LAST" | "USERNAME";

const PUPIL =
  /^(students?|pupils?|learners?|players?|participant(e|s|es)?|members?|child|eleves?|etudiante?s?|alumn[oa]s?|alumnado|estudiantes?|sch(u|ue)ler(in|innen|s)?|teilnehmer(in|innen)?)$/;
/** Words that change nothing in "Nom de l'élève", "Alumno/a" or "Student's name". */
const FILLER = /^(s|of|the|legal|de|du|l|e|et|del|la|a|y|des|der|in|innen|und|and)$/;

const HEADERS: [NameRole, RegExp][] = [
  [
    "USERNAME",
    /^(user(name)?|login(name)?|(nom)?d?utilisateur|identifiant|pseudo|(nombre)?usuario|(be)?nutzer(name)?|anmeldename)$/,
  ],
  ["FIRST", /^(first(names?)?|givennames?|forenames?|prenoms?|nombrepila|vornamen?|rufname)$/],
  [
    "LAST",
    /^(last(names?)?|surnames?|familyname|nom(famille|dusage)|(primer|segundo|er|o)?apellidos?(paterno|materno)?|nachname|familienname|zuname)$/,
  ],
  ["NAME", /^(names?|namen|noms?|nombres?)$/],
  [
    "FULL",
    /^(fullname|displayname|nomcomplet|nombrecompleto|voll(standig)?ername|schulername|(student|pupil)name)$/,
  ],
  // Both parts in one header, in either order.
  ["FULL", /^((first|last|sur|vor|nach)(name)?|name|(pre)?noms?|nombres?|apellidos?){2}$/],
];

/** What a column holds, by its header in English, French, Spanish or German. */
export function roleOf(header: string): NameRole | undefined {
  if (header.length > 60) return undefined;
  const words = plainWords(header).filter((word) => !FILLER.test(word));
  const telling = words.filter((word) => !PUPIL.test(word)).join("");
  // "Pupil 1" is a name that a teacher may choose.
  if (telling === "") return words.length > 0 && !/[\d#]/.test(header) ? "FULL" : undefined;
  return HEADERS.find(([, pattern]) => pattern.test(telling))?.[0];
}
