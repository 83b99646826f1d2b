// The model solution, with its comments in the page's language.

import type { Language } from "./language";

/** Whole lines of comment in a row, or a comment at the end of a line. */
export const COMMENT = /(?:^\/\/.*\n)+|\/\/.*/gm;

/** One for each comment of the model solution, in their order. */
export const ROMANIAN_COMMENTS = [
  `// O soluție-model pentru „Acoperire” (Mihai Ciucu, OJI 2024), scrisă ca să fie citită.
//
// 1. Un interval de acoperire se suprapune cu jumătate din [S, D] dacă și numai dacă el conține
//    mijlocul lui [S, D] și are lungimea cel puțin (D - S) / 2. Deci răspunsul nu coboară sub
//    jumătatea celui mai lung interval, iar de acolo în sus contează doar mijloacele.
// 2. Pentru o lungime dată, un greedy găsește cele mai puține intervale care prind toate mijloacele.
// 3. Cu intervale mai lungi nu e nevoie de mai multe, deci căutăm binar lungimea minimă.
//
// Toate coordonatele sunt dublate. Mijloacele și jumătățile de lungime devin astfel numere întregi,
// cel mult 200 000 000, pe care un int le ține exact. Un float nu le-ar ține.
`,
  `// Capetele drepte ale acoperirii minime lexicografic pentru această lungime, de la dreapta la stânga.
//
// Cel mai mare mijloc încă neprins are nevoie de un interval, iar cel care se termină exact acolo
// ajunge cel mai departe spre stânga. Mijloacele alese astfel sunt la distanțe mai mari decât lungimea,
// deci nicio acoperire nu are mai puține intervale și niciunul nu poate începe mai la stânga.
`,
  `// Cea mai mică lungime, de la \`low\` în sus, pentru care sunt suficiente k intervale.
`,
  "// Un singur interval atât de lung prinde toate mijloacele.",
  `// Jumătatea unui număr, scrisă cum cere enunțul. Semnul se scrie separat, pentru că -1 / 2 este 0
// și -0.5 și l-ar pierde.
`,
  "// Dublul lui (S + D) / 2.",
  "// Dublul lui (D - S) / 2.",
];

export function inLanguage(model: string, language: Language): string {
  const comments = [...ROMANIAN_COMMENTS];
  return language === "ro"
    ? model.replace(COMMENT, (english) => comments.shift() ?? english)
    : model;
}
