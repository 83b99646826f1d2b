// Every text of the page, in English and in Romanian. A word in braces stands for a value.

/** The shapes of a generated input, under the command's names and in its order. */
export const SHAPES = {
  scattered: ["scattered", "împrăștiate"],
  wide: ["wide", "late"],
  dense: ["dense", "dese"],
  clustered: ["clustered", "în grupuri"],
  skewed: ["skewed", "inegal răspândite"],
  lattice: ["lattice", "pe o grilă"],
  touching: ["touching", "cu capete comune"],
  nested: ["nested", "imbricate"],
  "equal-midpoints": ["equal-midpoints", "cu mijloace egale"],
  "one-long": ["one-long", "unul lung"],
  "below-zero": ["below-zero", "acoperire sub zero"],
  precise: ["precise", "cu multe cifre"],
  extremes: ["extremes", "la limite"],
} as const;

export const TEXTS = {
  ...SHAPES,
  task: [
    "Cover at least half of every given interval with at most K intervals. Make the longest of them as short as you can.",
    "Acoperă cel puțin jumătate din fiecare interval dat, folosind cel mult K intervale. Cel mai lung dintre ele să fie cât mai scurt.",
  ],
  statement: ["Statement", "Enunț"],
  "other-language": ["Română", "English"],
  close: ["Close", "Închide"],
  views: ["Views", "Secțiuni"],
  try: ["Try", "Încearcă"],
  learn: ["Learn", "Învață"],
  check: ["Check", "Verifică"],
  busy: ["Working…", "Se lucrează…"],
  loading: ["Loading…", "Se încarcă…"],
  failure: [
    "The page cannot work in this browser. It needs WebAssembly and Web Workers. Reload it, or try another browser. ({error})",
    "Pagina nu poate funcționa în acest browser. Are nevoie de WebAssembly și Web Workers. Reîncarc-o sau încearcă alt browser. ({error})",
  ],
  "footer-grade": [
    "To score a whole program and see where it goes wrong, run:",
    "Ca să evaluezi un program întreg și să vezi unde greșește, rulează:",
  ],
  "footer-credit": [
    "The problem is by Mihai Ciucu (OJI 2024). Everything runs in your browser, and nothing is sent anywhere.",
    "Problema îi aparține lui Mihai Ciucu (OJI 2024). Totul rulează în browserul tău și nimic nu este trimis nicăieri.",
  ],

  // The controls above the picture.
  examples: ["Input", "Datele"],
  "own-input": ["Your own", "Ale tale"],
  "type-input": ["Type…", "Scrie…"],
  "input-help": [
    "Type, paste or drop an acoperire.in. Pasting and dropping work anywhere on the page.",
    "Scrie, lipește sau trage aici un acoperire.in. Poți lipi sau trage oriunde în pagină.",
  ],
  "k-less": ["Lower K", "Micșorează K"],
  "k-more": ["Raise K", "Mărește K"],
  add: ["Add", "Adaugă"],
  "an-interval": ["an interval", "un interval"],
  remove: ["Remove", "Șterge"],
  undo: ["Undo", "Anulează"],
  redo: ["Redo", "Refă"],
  "copy-link": ["Copy a link", "Copiază linkul"],
  copied: [
    "Copied. The link holds this input, K and the step.",
    "Copiat. Linkul conține aceste date, K și pasul.",
  ],
  "link-lacks-output": ["The link leaves out your output.", "Linkul nu conține rezultatul tău."],
  "copy-this": ["Copy this: {address}", "Copiază: {address}"],
  "no-link": ["This input is too large for a link.", "Datele sunt prea mari pentru un link."],
  stale: [
    "The input has a mistake, so this picture is of another input. Correct the mistake to see yours.",
    "Datele de intrare au o greșeală, așa că desenul arată alte date. Corectează greșeala ca să le vezi pe ale tale.",
  ],
  unusable: [
    "There is no input that the page can use, so this picture is of another one.",
    "Pagina nu are date de intrare pe care să le poată folosi, așa că desenul arată alte date.",
  ],
  "too-many": [
    "Only up to {most} intervals can be dragged. Choose a smaller input above.",
    "Se pot trage cel mult {most} de intervale. Alege mai sus date mai mici.",
  ],

  // The examples.
  "statement-name": ["From the statement", "Din enunț"],
  "statement-caption": [
    "The five intervals of the statement's example.",
    "Cele cinci intervale din exemplul enunțului.",
  ],
  "long-name": ["One long interval", "Un interval lung"],
  "long-caption": [
    "One interval is much longer than the rest. Would a larger K help?",
    "Un interval este mult mai lung decât celelalte. Ar ajuta un K mai mare?",
  ],
  "nested-name": ["Nested intervals", "Intervale imbricate"],
  "nested-caption": [
    "Short intervals lie inside long ones. Which are the hard ones to cover?",
    "Intervalele scurte stau în cele lungi. Care sunt greu de acoperit?",
  ],
  "negative-name": ["Left of zero", "La stânga lui zero"],
  "negative-caption": [
    "A covering interval may start at a negative number.",
    "Un interval de acoperire poate începe la un număr negativ.",
  ],
  "gap-name": ["A tempting gap", "Golul care păcălește"],
  "gap-caption": [
    "Is the widest gap the best place to split?",
    "Merită să desparți intervalele la golul cel mai mare?",
  ],
  "even-name": ["Evenly spaced", "La distanțe egale"],
  "even-caption": [
    "You may use three intervals. Do you need them all?",
    "Poți folosi trei intervale. Ai nevoie de toate?",
  ],

  // The picture.
  picture: ["The intervals on a number line", "Intervalele pe axa numerelor"],
  "lane-given": ["given", "intervale date"],
  "lane-cover": ["cover", "acoperire"],
  overlap: ["covered {have}, needs {need}", "acoperit {have}, necesar {need}"],
  "given-interval": ["given interval {number}", "intervalul dat {number}"],
  "covering-interval": ["covering interval {number}", "intervalul de acoperire {number}"],
  "move-start": ["Move the start of {name}", "Mută capătul stâng: {name}"],
  "move-whole": ["Move {name}", "Mută {name}"],
  "move-end": ["Move the end of {name}", "Mută capătul drept: {name}"],
  "move-bar": ["Move the blue bar", "Mută bara albastră"],
  "cover-list": ["The cover: {list}.", "Acoperirea: {list}."],
  surplus: ["more than K", "peste K"],

  // Try.
  "try-title": ["Your turn", "E rândul tău"],
  "try-help": [
    "Drag a blue interval or its ends, or use the arrow keys: ← and → move it, ↑ and ↓ choose another. A given interval is covered when some blue interval, by itself, overlaps at least half of it.",
    "Trage un interval albastru sau capetele lui, ori folosește săgețile: ← și → îl mută, ↑ și ↓ aleg altul. Un interval dat este acoperit când există un interval albastru care, singur, se suprapune cu cel puțin jumătate din el.",
  ],
  "try-spare": [
    "You use {used} of the K = {k} intervals. For another, press “Add” above the picture.",
    "Folosești {used} din cele K = {k} permise. Pentru încă un interval, apasă „Adaugă” deasupra desenului.",
  ],
  "try-uncovered": [
    "Not a cover yet. Still uncovered: {count} of {n}.",
    "Încă nu este o acoperire. Neacoperite: {count} din {n}.",
  ],
  "try-too-long": [
    "A valid cover, but too long. Your longest interval has length {length}, and less is possible.",
    "Acoperire validă, dar prea lungă. Cel mai lung interval al tău are lungimea {length} și se poate mai puțin.",
  ],
  "try-not-smallest": [
    "The shortest length, {length}! But it is not the smallest cover in lexicographic order, so it earns 75%.",
    "Lungimea minimă, {length}! Dar acoperirea nu este minimă lexicografic, deci ia 75%.",
  ],
  "try-right": [
    "Right! The length is {length}, and this is the lexicographically smallest cover. Now try another K, or another input.",
    "Corect! Lungimea este {length} și aceasta este acoperirea minimă lexicografic. Încearcă acum alt K sau alte date.",
  ],
  "try-order": [
    "In that order, a cover with fewer intervals comes first. Then the ends are compared from left to right, and the first smaller end wins. So an interval should start as far left as it can, even if that makes it longer.",
    "În ordinea lexicografică, acoperirea cu mai puține intervale este mai mică. Apoi se compară capetele de la stânga la dreapta și câștigă primul capăt mai mic. Deci un interval trebuie să înceapă cât mai la stânga, chiar dacă astfel se lungește.",
  ],
  "hint-1-title": ["Hint 1", "Indiciul 1"],
  "hint-1": [
    "Look at one given interval, and cover half of it in several ways. Is there a point that your interval always contains?",
    "Privește un singur interval dat și acoperă-i jumătate în mai multe feluri. Există un punct pe care intervalul tău îl conține mereu?",
  ],
  "hint-2-title": ["Hint 2", "Indiciul 2"],
  "hint-2": [
    "It always contains the midpoint. If it is also at least half as long as the given interval, nothing else matters. So you only have to catch points.",
    "Conține mereu mijlocul. Dacă are și cel puțin jumătate din lungimea intervalului dat, nimic altceva nu mai contează. Deci trebuie doar să prinzi niște puncte.",
  ],
  "hint-3-title": ["Hint 3", "Indiciul 3"],
  "hint-3": [
    "Suppose that somebody tells you the length. Some interval must catch the rightmost point. Where do you put it, so that it helps the most?",
    "Să zicem că cineva îți spune lungimea. Un interval trebuie să prindă punctul cel mai din dreapta. Unde îl pui, ca să ajute cât mai mult?",
  ],
  "hint-4-title": ["Hint 4", "Indiciul 4"],
  "hint-4": [
    "If a length is enough, so is every greater one. How do you quickly find the first length that is enough? Learn shows the whole solution.",
    "Dacă o lungime este suficientă, la fel este orice lungime mai mare. Cum găsești repede prima lungime suficientă? În secțiunea „Învață” vezi toată soluția.",
  ],

  // Learn.
  steps: ["Steps of the solution", "Pașii soluției"],
  next: ["Next", "Mai departe"],
  "step-1": ["1. Midpoints", "1. Mijloace"],
  "step-2": ["2. Greedy", "2. Greedy"],
  "step-3": ["3. Search", "3. Căutare"],
  "step-4": ["4. Answer", "4. Răspuns"],
  "step-5": ["5. Recap", "5. Rezumat"],
  "steps-disabled": [
    "Steps 1 to 3 need an input with at most {most} intervals. Choose one of the examples to see them.",
    "Pașii 1–3 cer date cu cel mult {most} de intervale. Alege un exemplu ca să îi vezi.",
  ],
  "midpoints-title": ["Only the midpoints matter", "Contează doar mijloacele"],
  "slide-task": [
    "The blue bar is half as long as {longest}. Drag it left and right. When does it cover half?",
    "Bara albastră are jumătate din lungimea lui {longest}. Trage-o la stânga și la dreapta. Când acoperă jumătate?",
  ],
  "slide-misses": [
    "The bar misses the midpoint {point}. It covers {have} of {whole}, less than half.",
    "Bara nu conține mijlocul {point}. Acoperă {have} din {whole}, mai puțin de jumătate.",
  ],
  "slide-holds": [
    "The bar holds the midpoint {point}. It covers {have} of {whole}, exactly half.",
    "Bara conține mijlocul {point}. Acoperă {have} din {whole}, exact jumătate.",
  ],
  "midpoints-why": [
    "So a bar covers half of an interval exactly when it holds the midpoint and is at least half as long.",
    "Deci o bară acoperă jumătate dintr-un interval dacă și numai dacă îi conține mijlocul și are măcar jumătate din lungimea lui.",
  ],
  "midpoints-floor": [
    "Call the length of the longest covering interval L. The others may as well have length L too. The longest given interval is {longest}, so L is at least {floor}.",
    "Notăm cu L lungimea celui mai lung interval de acoperire. Le putem lua pe toate de lungime L. Cel mai lung interval dat este {longest}, deci L este cel puțin {floor}.",
  ],
  "midpoints-sorted": [
    "Sort the midpoints: {points}. The task is now to catch them all with at most K intervals of length L.",
    "Sortează mijloacele: {points}. Acum trebuie să le prinzi pe toate cu cel mult K intervale de lungime L.",
  ],
  "learn-drag": [
    "You can drag the given intervals in every step.",
    "Poți trage intervalele date la orice pas.",
  ],
  "sweep-title": ["Is one length enough?", "Este suficientă o anumită lungime?"],
  "sweep-why": [
    "Be greedy, from the right. The largest midpoint that is not caught yet needs an interval. One that ends exactly there reaches furthest to the left, so no other choice is better.",
    "Aplică greedy, de la dreapta la stânga. Cel mai mare mijloc încă neprins are nevoie de un interval. Cel care se termină exact acolo ajunge cel mai departe spre stânga, deci nicio altă alegere nu este mai bună.",
  ],
  "sweep-code": [
    "count ← 0\nwhile some midpoint is not caught:\n    m ← the largest such midpoint\n    place [m − L, m]; count ← count + 1\nL is enough if count ≤ K and L ≥ half of the longest given interval",
    "nr ← 0\ncât timp există un mijloc neprins:\n    m ← cel mai mare mijloc neprins\n    pune [m − L, m]; nr ← nr + 1\nL este suficient dacă nr ≤ K și L ≥ jumătate din cel mai lung interval dat",
  ],
  "sweep-step": ["Place an interval", "Pune un interval"],
  "sweep-all": ["Place all", "Pune-le pe toate"],
  restart: ["Start again", "De la început"],
  "sweep-start": [
    "The largest midpoint is {point}. The first interval will end there.",
    "Cel mai mare mijloc este {point}. Primul interval se va termina acolo.",
  ],
  "sweep-placed": [
    "{placed} is placed. The largest midpoint that it misses is {point}.",
    "Am pus {placed}. Cel mai mare mijloc rămas neprins este {point}.",
  ],
  "sweep-no": [
    "L = {length}: this needs {count}, and you have {k}. So L is too short.",
    "L = {length}: intervale necesare: {count}, permise: {k}. Deci L este prea mic.",
  ],
  "sweep-yes": [
    "L = {length}: this needs {count}, and you have {k}. So L is enough.",
    "L = {length}: intervale necesare: {count}, permise: {k}. Deci L este suficient.",
  ],
  "sweep-below-floor": [
    "L = {length} is too short for any K: half of {longest} is {floor}.",
    "L = {length} este prea mic pentru orice K: jumătate din {longest} este {floor}.",
  ],
  "search-title": ["Binary search on L", "Căutare binară pe L"],
  "search-why": [
    "If a length is enough, so is every greater one. So the strip reads no, no, …, yes, yes. Try the middle of its unknown part, and half of that part becomes known.",
    "Dacă o lungime este suficientă, la fel este orice lungime mai mare. Deci pe bandă scrie nu, nu, …, da, da. Încearcă mijlocul părții necunoscute: așa elimini jumătate din ea.",
  ],
  "search-code": [
    "low ← 0.5; high ← a length that is enough\nwhile low < high:\n    L ← their mean, rounded down to a multiple of 0.5\n    if L is enough: high ← L\n    else: low ← L + 0.5\nthe answer is low",
    "st ← 0.5; dr ← o lungime suficientă\ncât timp st < dr:\n    L ← media lor, rotunjită în jos la multiplu de 0.5\n    dacă L este suficient: dr ← L\n    altfel: st ← L + 0.5\nrăspunsul este st",
  ],
  strip: ["Which lengths are enough", "Ce lungimi sunt suficiente"],
  no: ["no", "nu"],
  yes: ["yes", "da"],
  "search-step": ["Try L = {length}", "Încearcă L = {length}"],
  "search-finished": ["Show L = {length}", "Arată L = {length}"],
  "search-start": [
    "No length is below 0.5. At {high}, one interval covers everything. The answer lies between the two.",
    "Nicio lungime nu este sub 0.5. La {high}, un singur interval acoperă tot. Răspunsul se află între cele două.",
  ],
  "search-found": [
    "The first yes is at L = {length}. That is the answer.",
    "Primul „da” este la L = {length}. Acesta este răspunsul.",
  ],
  "answer-title": [
    "For K = {k}, the answer is {length}",
    "Pentru K = {k}, răspunsul este {length}",
  ],
  "proof-long": [
    "Nothing shorter will do, because {length} is half of {longest}.",
    "Nu se poate mai puțin, pentru că {length} este jumătate din {longest}.",
  ],
  "proof-spread": [
    "Nothing shorter will do. The {count} midpoints {points} are at least {length} apart, and with K = {k}, two of them must share an interval.",
    "Nu se poate mai puțin. Oricare două dintre mijloacele {points} (în total {count}) sunt la distanță de cel puțin {length}, iar cu K = {k}, două dintre ele trebuie să stea în același interval.",
  ],
  "proof-two": [
    "Nothing shorter will do. The midpoints {points} are {length} apart, and the only interval must hold both.",
    "Nu se poate mai puțin. Mijloacele {points} sunt la distanța {length}, iar singurul interval trebuie să le conțină pe amândouă.",
  ],
  "proof-smallest": [
    "The sweep from the right also gives the lexicographically smallest cover. Its intervals end at midpoints that lie more than L apart, so each needs an interval of its own, and no cover has fewer. Each interval must catch its midpoint, so none can start further left.",
    "Parcurgerea de la dreapta dă și acoperirea minimă lexicografic. Intervalele ei se termină în mijloace aflate la distanțe mai mari decât L, deci fiecare cere un interval al lui și nicio acoperire nu are mai puține. Fiecare interval trebuie să-și prindă mijlocul, deci niciunul nu poate începe mai la stânga.",
  ],
  "from-left": ["Sweep from the left instead", "Parcurge de la stânga"],
  "left-differs": [
    "This finds the same length, and the cover is valid. But {own} could be {smallest}, further left, as in the green row. So it is not lexicographically smallest, and earns {share}.",
    "Lungimea găsită este aceeași, iar acoperirea este validă. Dar {own} ar putea fi {smallest}, mai la stânga, ca pe rândul verde. Deci acoperirea nu este minimă lexicografic și ia {share}.",
  ],
  "left-same": [
    "Here both sweeps give the same cover, because no interval has room to slide. Try another K, or another input.",
    "Aici ambele parcurgeri dau aceeași acoperire, pentru că niciun interval nu are loc să alunece. Încearcă alt K sau alte date.",
  ],
  "plot-title": ["The least length for each K", "Lungimea minimă pentru fiecare K"],
  "plot-floor": ["lower bound {length}", "limita inferioară {length}"],
  "plot-note": [
    "Click to choose K. The lower bound is half of the longest interval.",
    "Dă clic ca să alegi K. Limita inferioară este jumătate din cel mai lung interval.",
  ],
  "plot-sampled": [
    "Sampled at {count} values of K, on a logarithmic scale.",
    "Valori ale lui K, alese pe o scară logaritmică: {count}.",
  ],
  "plot-logarithmic": [
    "Lengths are on a logarithmic scale.",
    "Lungimile sunt pe o scară logaritmică.",
  ],
  "recap-title": ["Binary search on the answer", "Căutare binară pe rezultat"],
  "recap-method": [
    "Sort the midpoints once. For each K, search for the least L at which the greedy sweep needs at most K intervals. The search can start at half of the longest given interval. Then sweep once more with that L, and print the intervals from left to right.",
    "Sortează o singură dată mijloacele. Pentru fiecare K, caută binar cel mai mic L pentru care greedy folosește cel mult K intervale. Căutarea poate începe de la jumătatea celui mai lung interval dat. Apoi mai aplică o dată greedy cu acel L și afișează intervalele de la stânga la dreapta.",
  ],
  "recap-halves": [
    "Every answer is a multiple of 0.5, because it is either half of a whole length or the distance between two midpoints. So double all the coordinates, and work with whole numbers.",
    "Orice răspuns este multiplu de 0.5, pentru că este fie jumătatea unei lungimi întregi, fie distanța dintre două mijloace. Deci dublează toate coordonatele și lucrează cu numere întregi.",
  ],
  "recap-cost": [
    "The cost is O(N log N + Q N log C), where C is the largest coordinate: one sort, and for each query a search of at most 28 sweeps.",
    "Complexitatea este O(N log N + Q N log C), unde C este cea mai mare coordonată: o sortare și, pentru fiecare întrebare, o căutare cu cel mult 28 de parcurgeri.",
  ],
  "traps-title": ["Three common traps", "Trei capcane des întâlnite"],
  "trap-float": [
    "1. From 8388608 up, a float holds no halves, and coordinates go up to 100000000. Use int, with doubled values.",
    "1. De la 8388608 în sus, un float nu mai ține jumătățile, iar coordonatele ajung la 100000000. Folosește int, cu valori dublate.",
  ],
  "trap-digits": [
    "2. cout prints only six digits of a double, so 100000.5 comes out as 100000. Print the whole part as an int, and then .5 if it is needed.",
    "2. cout afișează doar șase cifre dintr-un double, așa că 100000.5 apare ca 100000. Afișează partea întreagă ca int și apoi, dacă este nevoie, .5.",
  ],
  "trap-sign": [
    "3. An end can be -0.5. Doubled, it is -1, and -1 / 2 is 0, so the sign is lost. Print the minus first, and go on with the absolute value.",
    "3. Un capăt poate fi -0.5. Dublat, devine -1, iar -1 / 2 este 0, deci semnul se pierde. Afișează întâi minusul și continuă cu modulul.",
  ],
  model: ["The whole solution, in C++", "Toată soluția, în C++"],
  "copy-model": ["Copy the code", "Copiază codul"],
  "save-model": ["Download acoperire.cpp", "Descarcă acoperire.cpp"],
  "model-copied": ["Copied.", "Copiat."],
  "model-selected": ["The code is selected. Press Ctrl+C.", "Codul este selectat. Apasă Ctrl+C."],

  // Check.
  open: ["Open", "Deschide"],
  "open-input": ["Open an input file", "Deschide un fișier de intrare"],
  "open-output": ["Open an output file", "Deschide un fișier de ieșire"],
  "check-help": [
    "Type, paste or drop an input and your output. You can drop both files at once.",
    "Scrie, lipește sau trage aici datele de intrare și rezultatul tău. Poți trage ambele fișiere deodată.",
  ],
  excerpt: [
    "Too long to edit. This is a part, from line {line}.",
    "Prea lung pentru editare. Se vede o parte, de la linia {line}.",
  ],
  "too-large": [
    "That is too large, so nothing was taken. This page takes an input of up to {input} MB and an output of up to {output} MB. The acoperire command takes more.",
    "Este prea mare, deci nu am luat nimic. Pagina primește cel mult {input} MB la datele de intrare și {output} MB la rezultat. Comanda acoperire primește mai mult.",
  ],
  "not-numbers": [
    "An input or an output starts with a number, and this does not, so nothing was taken.",
    "Datele de intrare și rezultatul încep cu un număr, dar acest text nu, deci nu am luat nimic.",
  ],
  forgotten: [
    "This file was too long for the browser to keep. Open it again.",
    "Fișierul a fost prea lung ca să fie păstrat de browser. Deschide-l din nou.",
  ],
  "took-input": ["Taken as the input: {name}.", "Am pus la datele de intrare: {name}."],
  "took-output": ["Taken as your output: {name}.", "Am pus la rezultatul tău: {name}."],
  "the-text": ["the new text", "textul nou"],
  "too-many-files": [
    "That is more than two files, so none was taken. Give one input and its output.",
    "Sunt mai mult de două fișiere, deci nu am luat niciunul. Dă un fișier de intrare și rezultatul lui.",
  ],
  "not-a-pair": [
    "These do not look like one input and one output, so neither was taken. Give them one at a time.",
    "Nu par să fie un fișier de intrare și un rezultat, deci nu am luat niciunul. Dă-le pe rând.",
  ],
  unreadable: [
    "That cannot be read as a file, so nothing was taken.",
    "Nu poate fi citit ca fișier, deci nu am luat nimic.",
  ],
  query: ["Query {number} (K = {k}): {verdict}", "Întrebarea {number} (K = {k}): {verdict}"],
  clear: ["Clear", "Golește"],
  "clear-input": ["Clear the input", "Golește datele de intrare"],
  "clear-output": ["Clear the output", "Golește rezultatul"],
  "right-output": ["The right output", "Rezultatul corect"],
  "save-input": ["Download acoperire.in", "Descarcă acoperire.in"],
  "save-answers": ["Download the right acoperire.out", "Descarcă acoperire.out corect"],
  "save-figure": ["Download the figure", "Descarcă desenul"],
  generator: ["Make an input", "Generează date de intrare"],
  shape: ["Shape", "Formă"],
  seed: ["Seed", "Seed"],
  generate: ["Generate", "Generează"],
} as const satisfies Record<string, readonly [english: string, romanian: string]>;

export type Key = keyof typeof TEXTS;
