import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import { MAX_HEADING_LENGTH, PUPIL_WORD, wordsOf, type Heading } from "./headings";

// The words are in lower case and without accents, in English, German, Spanish and French.

const oneOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);

const PUPILS_OFFICE = oneOf(`studentin delegue?e?s? delegad[oa] klassensprecher(in)? representative
  apprenante? stagiaire auszubildender? mitglied membre miembro`);
const ADULT = oneOf(`teachers? teaching instructors? lecturer tutor(a|in)? ta aide assistante? staff
  faculty admin(istrator|istrateur|istrador)? manager owner designer observer proctor principal
  counsell?or coach guest parents? guardians? relative mother father
  (klassen|fach)?lehr(er(in)?|kraft|krafte|person) trainer(in)? dozent(in)? eltern(teil)? mutter vater
  erziehungsberechtigter? besitzer gast profesor(a|es|ado)? docentes? maestr[oa] padre madre apoderad[oa]
  propietario invitado prof professeure?s? professor enseignante?s? formateur tuteur responsable pere
  mere personnel proprietaire 教师 老师 班主任 家长 教員 教師 先生 担任 保護者`);
const ACTIVE =
  oneOf(`active enrolled current registered aktiv angemeldet eingeschrieben activ[oa] alta
  matriculad[oa] inscrit[eoa]? actif 在读 在籍`);
const GONE = oneOf(`inactive withdrawn withdrew dropped left leaver former transferred graduated
  (tobe)?deleted removed suspended disabled archived unenrolled cancell?ed concluded exited expelled
  inaktiv abgemeldet abgegangen abgang(er(in)?)? beurlaubt ausgetreten ausgeschieden entlassen ehemalig(er?)? geloscht
  gesperrt deaktiviert inactiv[oa] baja retirad[oa] trasladad[oa] anulad[oa] suspendid[oa] eliminad[oa]
  inactif radiee? sortie? partie? desinscrite? demission(naire)? suspendue? supprimee? desactivee?
  退学 休学 转出 転出 転校 卒業`);
const NO = oneOf("false no not n 0 nein nicht falsch falso non faux");
const YES = oneOf("true yes y x 1 ja j wahr si verdadero oui vrai");
const FORM_OF_ADDRESS = /^(mrs?|ms|miss|dr|prof|herr|frau|mme|madame|monsieur|sra?)\.? /i;

/** A row that begins so is a sum or a note. */
const NOTE_START =
  oneOf(`(sub)?totals? totale?s totaux average median summe gesamt(summe|zahl)? insgesamt
  (klassen|noten)?durchschnitt mittelwert anzahl promedio moyenne mediane effectif printed exported
  generated created updated erstellt gedruckt exportiert impreso generado exportado imprime edite genere
  exporte signature unterschrift 合计 总计 平均分? 合計 平均点`);
/** A row of only these and of `LABEL_FILLER` is a label. */
const LABEL =
  oneOf(`points? date due mean sum avg count highest lowest maximum minimum std dev deviation weight score test
  demo sample class group section boys girls students pupils list roster report notes comments absent
  punkte datum schnitt mittel klasse gruppe (klassen|schuler)?liste jungen madchen puntos fecha media suma clase
  grupo lista alumn[oa]s prueba somme classe groupe eleves garcons filles bareme coefficient`);
const LABEL_FILLER =
  oneOf(`[a-z] max min possible out of end the overall grand standard preview de del
  des la der mogliche maximale posibles possibles maxima nota note`);

export function namesPupil(cell: string): boolean {
  return wordsOf(cell).some((word) => PUPIL_WORD.test(word) || PUPILS_OFFICE.test(word));
}

/** "Student" or "Active", which tells a column of roles from one of parents' relations. */
export function admits(cell: string): boolean {
  return namesPupil(cell) || wordsOf(cell).some((word) => ACTIVE.test(word));
}

/** Why a role or a status keeps somebody out of the class, if it does. */
export function objectionTo(cell: string, heading?: Heading): "NOT_A_PUPIL" | "INACTIVE" | null {
  const answer = plainText(cell);
  if (heading === "IS_ACTIVE" && NO.test(answer)) return "INACTIVE";
  if (heading === "HAS_LEFT" && YES.test(answer)) return "INACTIVE";
  if (heading === "STATUS" && /^[iw]$/.test(answer)) return "INACTIVE";
  if (/^(transferred in|baja california)/.test(answer)) return null;
  const words = wordsOf(cell);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(ADULT)) return "NOT_A_PUPIL";
  return has(GONE) || (has(NO) && has(ACTIVE)) ? "INACTIVE" : null;
}

/** Nothing but a role or a status: "Non-editing teacher" is one, "Cara Child" is not. */
export function isRoleOrStatus(cell: string): boolean {
  if (cell.length > MAX_HEADING_LENGTH) return false;
  const words = wordsOf(cell).filter((word) => !/^(a|e|in|editing|enrollment|co)$/.test(word));
  const isKnown = (word: string): boolean => admits(word) || objectionTo(word) !== null;
  const isAllKnown = words.some(isKnown) && words.every((word) => isKnown(word) || NO.test(word));
  // "Student A" and "Pupil 1" are names.
  return isAllKnown && !/\d| \p{L}$/u.test(cell);
}

export function hasFormOfAddress(name: string): boolean {
  return FORM_OF_ADDRESS.test(name);
}

/** "Total", "Points Possible" or "Test Student", but not "May Class" or "Max". */
export function isLabel(name: string): boolean {
  const words = wordsOf(name);
  const isTelling = (word: string): boolean => LABEL.test(word) || NOTE_START.test(word);
  const isPart = (word: string): boolean =>
    isTelling(word) || LABEL_FILLER.test(word) || PUPIL_WORD.test(word);
  return (
    NOTE_START.test(words[0] ?? "") ||
    (words.some(isTelling) && words.every(isPart)) ||
    /^(teachers?|lehrkrafte|profesores|enseignants|staff)$/.test(words.join())
  );
}
