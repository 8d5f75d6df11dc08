import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";

export const MAX_HEADING_LENGTH = 60;
export const PUPIL_WORD =
  /^(students?|pupils?|learners?|players?|participant(e|s|es)?|members?|child|eleves?|etudiante?s?|alumn[oa]s?|alumnado|estudiantes?|sch(u|ue)ler(in|innen|s)?|teilnehmer(in|innen)?|学生|生徒)$/;
/** Words that change nothing in "Nom de l'élève", "Alumno/a" or "Student's name". */
const FILLER = /^(s|of|the|legal|de|du|l|e|et|del|la|a|y|des|der|in|innen|und|and)$/;

/** Each is tried on a heading's words, joined and without accents, fillers or a word for "pupil". */
const HEADINGS = [
  [
    "USERNAME",
    /^(user(name)?|login(name)?|(nom)?d?utilisateur|identifiant|pseudo|(nombre)?usuario|(be)?nutzer(name)?|anmeldename)$/,
  ],
  [
    "FIRST",
    /^(first(names?)?|given(names?)?|forenames?|preferred(first)?(name)?|knownas|prenoms?|nombrepila|vornamen?|rufname|名)$/,
  ],
  ["MIDDLE", /^(middle(names?|initial)?|segundonombre|zweit(er)?(vor)?name|deuxiemeprenom)$/],
  [
    "LAST",
    /^(last(names?)?|surnames?|family(name)?|nom(famille|dusage)|(primer|segundo|er|o)?apellidos?(paterno|materno)?|nachname|familienname|zuname|姓|名字|苗字)$/,
  ],
  ["SUFFIX", /^(name)?suffix$/],
  // The whole name when it stands alone, and else the part that no other column holds.
  ["NAME", /^(names?|namen|noms?|nombres?)$/],
  // Untis gives the surname so, and a short code as "name".
  ["LONG_NAME", /^(long|lang)name$/],
  [
    "FULL",
    /^(fullname|displayname|nomcomplet|nombrecompleto|voll(standig)?ername|schulername|(student|pupil)name|(学生|生徒)?(姓名|氏名|名前))$/,
  ],
  // Both parts in one heading, in either order.
  ["FULL", /^((first|last|sur|vor|nach)(name)?|name|(pre)?noms?|nombres?|apellidos?){2}$/],
  [
    "SCHOOL_ID",
    /^((sis(user)?|student|pupil|local|state|orgdefined|schuler)(id|number|nummer|nr)|id(number|nummer)|(admission|adm|enroll?ment|registration)(number|no)|(numero|n|no)(d?identification|identificacion|id)|(numero|n|no)?(matricul[ea]|expediente)|matrikel(nummer|nr)|externkey|identifier|upn|permid|adno|dni|ine|ni[ae]|学号|(学籍|生徒|学生)番号)$/,
  ],
  ["ID", /^(sourced|user|school)?id$/],
  ["NUMBER", /^(n|no|nr|num|number|nummer|numero|code|codigo)$/],
  [
    "EMAIL",
    /^(school|schul|primary|adresse|direccion)?(e?mail|courriel|correo)(addr|address|adresse|electronico|escolar|institucional|scolaire|school|schule)?$|^userprincipalname$|^(电子)?邮箱$|^メール/,
  ],
  [
    "SECTION",
    /^((course)?sections?|seccion|class|classe|clase|klasse(kurs)?|班级|クラス|組)(name|number)?$/,
  ],
  [
    "GROUP",
    /^((reg|tutor|form)?groupe?s?|grupos?|gruppen?|homeroom|period|form|division|unidad|curso|kurs)$/,
  ],
  [
    "ROLE",
    /^(user|course|benutzer)?(roles?|rollen?|rol|profil|perfil)(name)?$|^(user|member)type$|^(角色|身份|役割)$/,
  ],
  [
    "STATUS",
    /^((enroll?(ment)?|account)?(status|state)|statut|etat|estado(matricula)?|situacion|type?|tipo|状态|状態)$/,
  ],
  // A "no" in the first, or a "yes" in the second, marks a pupil who has left.
  ["IS_ACTIVE", /^(is)?(enabled(user)?|active|enrolled|aktiv|actif|activo|inscrit)$/],
  [
    "HAS_LEFT",
    /^(is)?(deleted|disabled|inactive|suspended|withdrawn|archived|left|inaktiv|abgemeldet|gesperrt|inactif|radie|inactivo|baja)$/,
  ],
] as const;

export type Heading = (typeof HEADINGS)[number][0];

const OF_NAMES: (Heading | undefined)[] = ["FIRST", "LAST", "NAME", "LONG_NAME", "FULL"];

export function isOfNames(heading: Heading | undefined): boolean {
  return OF_NAMES.includes(heading);
}

/** Without accents, and with "StudentID" as two. */
export function wordsOf(cell: string): string[] {
  return plainWords(cell.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
}

export function speaksOfPupils(cell: string): boolean {
  return wordsOf(cell).some((word) => PUPIL_WORD.test(word));
}

const TEAM =
  /^(project|projekt|name|nom|nombre|numero|no|n)?d?(teams?|equipes?|equipos?|mannschaft|arbeitsgruppe|(project|work)group|projektgruppe|groupetravail|grupotrabajo)(name|number|nummer|nr|no)?$/;

function tellingWordsOf(cell: string): string {
  const words = wordsOf(cell.replace("#", " no"));
  return words.filter((word) => !PUPIL_WORD.test(word) && !FILLER.test(word)).join("");
}

/** Not one of `HEADINGS`, since a list may have nothing but teams, each to get one account. */
export function headsTeams(cell = ""): boolean {
  return cell.length <= MAX_HEADING_LENGTH && !/\d/.test(cell) && TEAM.test(tellingWordsOf(cell));
}

/** What a column holds, by its heading in English, French, Spanish, German, Chinese or Japanese. */
export function headingOf(cell: string): Heading | undefined {
  if (cell.length > MAX_HEADING_LENGTH || cell.includes("@")) return undefined;
  const isOfPupils = speaksOfPupils(cell);
  const telling = tellingWordsOf(cell);
  const isNumbered = /\d| \p{L}\.?$|^\p{Lu}\. /u.test(cell);
  // "Pupil 1", "Student A" and "E. Child" are names that a teacher may choose.
  if (telling === "") return isOfPupils && !isNumbered ? "FULL" : undefined;
  const heading = HEADINGS.find(([, pattern]) => pattern.test(telling))?.[0];
  // "Class 7", "Group A" and "user1" are what a column holds, where "Apellido 1" heads one.
  if (isNumbered && heading !== "FIRST" && heading !== "LAST" && heading !== "EMAIL")
    return undefined;
  return isOfPupils && (heading === "ID" || heading === "NUMBER") ? "SCHOOL_ID" : heading;
}
