//! The words for what the grader saw directly. A whole class may read them, so they address nobody.

use crate::grade::compile::language::Bug;
use crate::grade::diagnose::{Format, Misuse};
use crate::message::Message;
use crate::text::escaped;

const LONGEST_NAME: usize = 80;

pub fn bug(bug: Bug) -> Message {
    match bug {
        Bug::OutsideArray => say!("an index is outside the array", "indice în afara vectorului"),
        Bug::OutsideVector => {
            say!("an index is outside the vector", "indice în afara unui std::vector")
        }
        Bug::OutsideList => say!("an index is outside the list", "indice în afara listei"),
        Bug::OutsideRange => say!(
            "an index is outside the array, or a value does not fit",
            "indice în afara vectorului sau valoare care nu încape"
        ),
        Bug::EmptyContainer => say!(
            "an element is taken from an empty container",
            "se ia un element dintr-un container gol"
        ),
        Bug::BadPointer => say!("a bad index or pointer is used", "indice sau pointer greșit"),
        Bug::BadPointerOrRecursion => {
            say!("a bad pointer, or endless recursion", "pointer greșit sau recursivitate infinită")
        }
        Bug::FreedMemory => {
            say!("memory is used after it was given back", "se folosește memorie deja eliberată")
        }
        Bug::BadSize => {
            say!("an array gets an impossible size", "un vector are o dimensiune imposibilă")
        }
        Bug::Overflow => say!("a number overflows its type", "un număr depășește tipul său"),
        Bug::DivisionByZero => say!("a division by zero", "împărțire la zero"),
        Bug::StackOverflow => say!("the stack overflows", "stiva este depășită"),
        Bug::DeepRecursion => say!(
            "the recursion is deeper than Python allows",
            "recursivitate mai adâncă decât permite Python"
        ),
        Bug::Comparator => {
            say!("the comparator of a sort is wrong", "comparatorul sortării este greșit")
        }
        Bug::NoReturn => say!(
            "a function can end without returning its value",
            "o funcție se poate termina fără să returneze o valoare"
        ),
        Bug::Uninitialised => say!(
            "a variable may be used before it is given a value",
            "o variabilă poate fi folosită fără să fie inițializată"
        ),
        Bug::Assertion => say!("an assertion fails", "un assert este fals"),
        Bug::Uncaught => say!("an exception is not caught", "excepție netratată"),
        Bug::MissingModule => say!("a module is missing", "lipsește un modul"),
        Bug::FileMissing => say!("a file is not there", "un fișier nu există"),
        Bug::FileNotOpen => say!("a file is not open", "un fișier nu este deschis"),
        Bug::BadNumber => say!(
            "what is read is not a number that fits",
            "ce se citește nu este un număr potrivit"
        ),
        Bug::WrongFormat => say!(
            "the format does not match the type of its argument",
            "formatul nu se potrivește cu tipul argumentului"
        ),
        Bug::LoopPastEnd => say!(
            "a loop runs past an array, or overflows",
            "o buclă iese din vector sau depășește un tip"
        ),
        Bug::LocalAddress => say!(
            "a function returns the address of its own variable",
            "o funcție returnează adresa unei variabile locale"
        ),
        Bug::ChangedTwice => say!(
            "a variable is changed twice in one expression",
            "o variabilă se modifică de două ori în aceeași expresie"
        ),
        Bug::AssignmentInCondition => {
            say!("a condition has = where == may be meant", "o condiție are =, poate în loc de ==")
        }
        Bug::Other => say!("the program stops with an error", "programul se oprește cu o eroare"),
    }
}

pub fn on_bug(bug: Bug) -> Option<Message> {
    Some(match bug {
        Bug::StackOverflow => say!(
            "Is a recursion endless, or a local array huge?",
            "Recursivitatea este infinită, sau un vector local este uriaș?"
        ),
        Bug::Comparator => say!(
            "For two equal elements it must say false, as < does and <= does not.",
            "Pentru două elemente egale trebuie să dea false, așa cum face <, dar nu și <=."
        ),
        Bug::FileNotOpen => say!(
            "After assign, reset opens it for reading, and rewrite for writing.",
            "După assign, el se deschide cu reset pentru citire și cu rewrite pentru scriere."
        ),
        _ => return None,
    })
}

pub fn format(format: Format) -> Message {
    match format {
        Format::OnlyLengths => say!("only the lengths are printed", "sunt afișate doar lungimile"),
        Format::NoCount => say!("the count is not printed", "lipsește numărul de intervale"),
        Format::WrongCount => {
            say!("the count does not fit the cover", "numărul nu se potrivește cu acoperirea")
        }
        Format::PartOnScreen => {
            say!("part of the answer is on the screen", "o parte din răspuns este pe ecran")
        }
        Format::NumbersJoined => say!("numbers are joined together", "numerele sunt lipite"),
        Format::ExtraText => say!("the output has extra text", "răspunsul are text în plus"),
        Format::WrongOrder => {
            say!("the output is in the wrong order", "răspunsul este în altă ordine")
        }
        Format::Exponent => say!("too few digits are printed", "sunt afișate prea puține cifre"),
        Format::Misspelt => say!("a number is written wrongly", "un număr este scris greșit"),
    }
}

pub fn on_format(format: Format) -> Message {
    match format {
        Format::OnlyLengths => say!(
            "The number of covering intervals must follow, even if it is 0.",
            "Trebuie să urmeze numărul de intervale de acoperire, chiar dacă este 0."
        ),
        Format::NoCount => say!(
            "The number of covering intervals belongs after the length.",
            "Numărul de intervale de acoperire se afișează după lungime."
        ),
        Format::WrongCount => say!(
            "The lengths are right, but one number of intervals is announced, and another is \
             printed. The checker then misreads what follows.",
            "Lungimile sunt corecte, dar se anunță un număr de intervale și se afișează altul. \
             Evaluatorul citește apoi greșit ce urmează."
        ),
        Format::PartOnScreen => say!(
            "The rest is in the output file. All of it must go there.",
            "Restul este în fișierul de ieșire. Tot răspunsul trebuie să ajungă acolo."
        ),
        Format::NumbersJoined => say!(
            "The output is right, but a space or a line break is missing.",
            "Răspunsul este corect, dar lipsește un spațiu sau o trecere la linie nouă."
        ),
        Format::ExtraText => say!(
            "The right answer is there, but it must stand alone.",
            "Răspunsul corect este acolo, dar nu trebuie afișat nimic altceva."
        ),
        Format::WrongOrder => say!(
            "It has the characters of the right answer, in another order. Is it printed in \
             another order, or through two streams, such as printf and cout?",
            "Are caracterele răspunsului corect, dar așezate altfel. Afișarea se face în altă \
             ordine, sau se amestecă două feluri de afișare, cum sunt printf și cout?"
        ),
        Format::Exponent => say!(
            "A right value is rounded as it is printed. It can have nine digits, so cout needs \
             setprecision(9), and a format needs %.9g.",
            "O valoare corectă este rotunjită la afișare. Ea poate avea nouă cifre, deci la cout \
             trebuie setprecision(9), iar într-un format trebuie %.9g."
        ),
        Format::Misspelt => say!(
            "The right forms are 3 and 3.5, and not 3.0 or 3.50. Is the format wrong, or a real \
             number not exact?",
            "Se scrie 3 și 3.5, nu 3.0 sau 3.50. Formatul este greșit, sau un număr real nu este \
             exact?"
        ),
    }
}

pub fn misuse(misuse: &Misuse) -> Message {
    match misuse {
        Misuse::DestroysInput => say!(
            "The program opens acoperire.in for writing, which destroys the input.",
            "Programul deschide acoperire.in pentru scriere și astfel șterge datele de \
                 intrare."
        ),
        Misuse::ReadsBothChannels(right) => {
            let (wrong, right) = (right.other().input(), right.input());
            say!(
                "The program reads {wrong} as well as {right}, which has all of the input.",
                "Programul citește și din {wrong}, deși toate datele sunt în {right}.",
                wrong,
                right
            )
        }
        Misuse::ReadsOtherChannel(right) => {
            let (wrong, right) = (right.other().input(), right.input());
            say!(
                "The program reads {wrong}, but the input is in {right}.",
                "Programul citește din {wrong}, dar datele sunt în {right}.",
                wrong,
                right
            )
        }
        Misuse::ReadsFile(right, name) => {
            let (name, right) = (quoted(name), right.input());
            say!(
                "The program opens {name}, and never reads {right}.",
                "Programul deschide {name} și nu citește deloc din {right}.",
                right
            )
        }
        Misuse::ReadsNothing(right) => {
            let right = right.input();
            say!(
                "The program never reads {right}.",
                "Programul nu citește deloc din {right}.",
                right
            )
        }
        Misuse::MayReadNothing => say!(
            "The program may also be missing its input.",
            "Este posibil și ca programul să nu își citească datele."
        ),
        Misuse::OpensInputOnlyAtHome => say!(
            "Judges define ONLINE_JUDGE, and so does this grader, so the code that opens \
                 acoperire.in is left out.",
            "Evaluatoarele definesc ONLINE_JUDGE, ca și acesta, deci codul care deschide \
                 acoperire.in nu este compilat."
        ),
        Misuse::WrongCase { name, right } => {
            let name = quoted(name);
            say!(
                "The program opens {name}, which on a judge is not {right}: case matters there.",
                "Programul deschide {name}, care pe evaluator nu este {right}: acolo literele \
                 mari diferă de cele mici."
            )
        }
        Misuse::WritesToScreen => say!(
            "The answer must go to acoperire.out, but the program writes to standard \
                 output.",
            "Răspunsul trebuie scris în acoperire.out, dar programul scrie pe ecran."
        ),
        Misuse::WritesToFile(right, name) => {
            let (name, right) = (quoted(name), right.output());
            say!(
                "The answer must go to {right}, but the program writes to the file {name}.",
                "Răspunsul trebuie scris în {right}, dar programul scrie în fișierul {name}.",
                right
            )
        }
        Misuse::NeverFlushes => say!(
            "A short answer does not reach acoperire.out, and a long answer loses its end. \
                 So the text stays in a buffer. In Pascal, is the file closed? In C++, does \
                 fclose(stdout) or exit come before the stream is flushed?",
            "Un răspuns scurt nu ajunge în acoperire.out, iar unul lung își pierde sfârșitul. \
             Deci textul rămâne în memorie. În Pascal, fișierul este închis? În C++, se apelează \
             fclose(stdout) sau exit înainte să se scrie tot?"
        ),
        Misuse::LeavesOutputEmpty => say!(
            "The file acoperire.out is created and left empty, even on the example. Does \
                 the program never get to write, or does it end before the file is closed?",
            "Fișierul acoperire.out este creat, dar rămâne gol, chiar și pe exemplu. \
                 Programul nu ajunge să scrie, sau se termină înainte să închidă fișierul?"
        ),
        Misuse::NeverCreatesWithFstream => say!(
            "The file acoperire.out is never created. An fstream opens only a file that \
                 exists, while an ofstream creates one.",
            "Fișierul acoperire.out nu este creat. Un fstream deschide doar un fișier care \
                 există, pe când un ofstream îl creează."
        ),
        Misuse::NeverCreatesOutput => say!(
            "The file acoperire.out is never created, even on the example.",
            "Fișierul acoperire.out nu este creat, nici măcar pe exemplu."
        ),
    }
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", escaped(name.as_bytes(), LONGEST_NAME).replace("\\\\", "\\"))
}
