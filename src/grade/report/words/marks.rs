//! The words for a work that was not run, and for how a judge would treat a source differently.

use super::titles::sentence;
use crate::grade::class::{Layout, LeftOut, Renamed, Why};
use crate::grade::compile::not_graded::{CompileError, Complaint, NotGraded, Obstacle, ZeroMark};
use crate::grade::compile::{Danger, Hazard, Note};
use crate::message::Message;
use crate::system::names::shown;
use crate::text::{counted, listed};

pub fn points(total: &str) -> Message {
    say!("Points: {total} of 100", "Punctaj: {total} din 100")
}

pub fn no_mark() -> Message {
    say!(
        "No mark: this work could not be graded.",
        "Fără punctaj: lucrarea nu a putut fi evaluată."
    )
}

/// The reason in a few words, for a table.
pub fn headline(not_graded: &NotGraded) -> Message {
    match not_graded {
        NotGraded::Zero(ZeroMark::NothingHandedIn) => {
            say!("nothing was handed in", "nu s-a predat nimic")
        }
        NotGraded::Zero(ZeroMark::OnlyDrafts) => {
            say!("nothing was submitted", "nu s-a trimis nimic")
        }
        NotGraded::Zero(ZeroMark::CompileError(error)) => match (compile_cause(error), error) {
            (Some(cause), _) => {
                say!("compile error: {cause}", "eroare de compilare: {cause}", cause)
            }
            (None, CompileError::Messages(Complaint { version: Some(version), .. }, _)) => {
                say!("compile error in {version}", "eroare de compilare în {version}")
            }
            (None, _) => compile_error(),
        },
        NotGraded::NoMark(own) => not_marked(&obstacle(own)),
    }
}

pub fn compile_error() -> Message {
    say!("compile error", "eroare de compilare")
}

pub fn not_marked(why: &Message) -> Message {
    say!("not graded: {why}", "neevaluat: {why}", why)
}

/// The whole reason why the file with this `name` was not run.
pub fn detail(not_graded: &NotGraded, name: &str) -> Message {
    match not_graded {
        NotGraded::Zero(ZeroMark::NothingHandedIn) => {
            say!("there is no file in {name}", "nu există niciun fișier în {name}")
        }
        NotGraded::Zero(ZeroMark::OnlyDrafts) => say!(
            "there are only working files, which are not graded",
            "există doar fișiere de lucru, care nu se evaluează"
        ),
        NotGraded::Zero(ZeroMark::CompileError(error)) => {
            let mut lines = Vec::from_iter(compile_cause(error));
            if let CompileError::Messages(own, hazards) = error {
                lines.extend(hazards.iter().skip(1).map(hazard));
                lines.push(complaint(own));
            }
            let why = Message::joined(&lines, "\n");
            say!("cannot compile {name}: {why}", "nu pot compila {name}: {why}", why)
        }
        NotGraded::NoMark(Obstacle::Machine(error)) => error.whole(),
        NotGraded::NoMark(own) => {
            let mut lines = vec![obstacle(own)];
            if let Obstacle::OldCompiler(said) = own {
                lines.push(complaint(said));
            }
            let why = Message::joined(&lines, "\n");
            Message::joined(&[cannot_grade(name), why], ": ")
        }
    }
}

pub fn cannot_grade(name: &str) -> Message {
    say!("cannot grade {name}", "nu pot evalua {name}")
}

/// One line on why the source at this `path` does not compile. It does not have that path.
pub fn first_complaint(error: &CompileError, path: &str) -> Option<Message> {
    let (None, CompileError::Messages(complaint, _)) = (compile_cause(error), error) else {
        // What follows the semicolon is advice for the author, and not for a class.
        let cause = compile_cause(error)?;
        let fact = |locale| cause.in_locale(locale).split(';').next().unwrap_or_default().into();
        return Some(sentence(&Message::in_each(fact)));
    };
    let messages = complaint.messages.replace(path, "");
    let is_error = |line: &&str| !line.starts_with(' ') && line.to_lowercase().contains("error");
    let words = messages.lines().find(is_error)?.trim_start_matches(|it: char| !it.is_alphabetic());
    Some(message_is(words))
}

pub fn message_is(words: &str) -> Message {
    say!("The message is: \"{words}\".", "Mesajul este: \"{words}\".")
}

fn complaint(Complaint { compiler, version, messages, .. }: &Complaint) -> Message {
    let compiler = version.as_ref().unwrap_or(compiler);
    say!("{compiler} says:\n{messages}", "{compiler} spune:\n{messages}")
}

fn compile_cause(error: &CompileError) -> Option<Message> {
    Some(match error {
        CompileError::Messages(_, hazards) => hazard(hazards.first()?),
        CompileError::NotUtf8 { line } => say!(
            "line {line} is not in the UTF-8 encoding; save the file as UTF-8",
            "linia {line} nu este în UTF-8; salvează fișierul ca UTF-8"
        ),
        CompileError::HugeArrays => say!(
            "the global arrays take more than 2 GiB; look for an array with two large sizes",
            "vectorii globali ocupă peste 2 GiB; caută o matrice cu ambele dimensiuni mari"
        ),
        CompileError::InvisibleCharacter { line } => say!(
            "line {line} has an invisible character, as in pasted text; type the line again",
            "linia {line} are un caracter invizibil, ca în textul copiat; scrie linia din \
                 nou"
        ),
        CompileError::PastedCharacter { line } => say!(
            "line {line} has a character such as a curly quote or a long dash; type it \
                 again",
            "linia {line} are un caracter special, cum sunt ghilimelele curbe sau linia \
                 lungă; scrie-l din nou"
        ),
        CompileError::SeveralSources => say!(
            "the program is in several sources, and a judge takes one file",
            "programul are mai multe surse, iar evaluatorul primește un singur fișier"
        ),
    })
}

pub fn obstacle(obstacle: &Obstacle) -> Message {
    match obstacle {
        Obstacle::OldCompiler(_) => say!(
            "this compiler is too old to tell whether the source is to blame for its \
                 errors; use a newer one",
            "compilatorul este prea vechi, deci erorile pot să nu fie din vina sursei; \
                 folosește unul mai nou"
        ),
        Obstacle::LackedHere(name) => say!(
            "this computer lacks {name}, which other systems have",
            "pe acest calculator lipsește {name}, care există pe alte sisteme"
        ),
        Obstacle::UnknownLanguage => say!(
            "it is neither executable nor a source file (.cpp, .c, .pas, .rs or .py)",
            "nu este nici executabil, nici sursă (.cpp, .c, .pas, .rs sau .py)"
        ),
        Obstacle::OtherLanguage => say!(
            "it is in a language that cannot be graded",
            "este într-un limbaj care nu poate fi evaluat"
        ),
        Obstacle::OtherArchive => say!(
            "it is an archive that cannot be opened here; unpack it, and grade again",
            "este o arhivă pe care nu o pot deschide; dezarhiveaz-o și evaluează din nou"
        ),
        Obstacle::Damaged => say!(
            "a source is damaged, and has only zero bytes; ask for it again",
            "o sursă este deteriorată și are doar octeți zero; cere-o din nou"
        ),
        Obstacle::SeveralStudents => say!(
            "it holds the work of several students; grade it by itself, as a class",
            "conține lucrările mai multor elevi; evaluează-l separat, ca pe o clasă"
        ),
        Obstacle::NoSource(names) => {
            let names = listed(names);
            say!(
                "there is no source file, only {names}",
                "nu există nicio sursă, ci doar {names}",
                names
            )
        }
        Obstacle::Machine(error) => Message::in_each(|locale| {
            error.cause().in_locale(locale).lines().next().unwrap_or_default().to_string()
        }),
    }
}

fn hazard(Hazard { danger, name, line }: &Hazard) -> Message {
    match danger {
        Danger::WindowsOnly => say!(
            "{name} on line {line} exists only on Windows",
            "{name} de pe linia {line} există doar pe Windows"
        ),
        Danger::VisualStudio => say!(
            "{name} on line {line} belongs to Visual Studio, and a judge lacks it",
            "{name} de pe linia {line} ține de Visual Studio și lipsește pe evaluator"
        ),
        Danger::EarlyTarget => say!(
            "with GCC 14, #pragma GCC target on line {line} must come after the includes",
            "cu GCC 14, #pragma GCC target de pe linia {line} trebuie pus după #include"
        ),
        Danger::Backslash => say!(
            "{name} on line {line} needs / in place of \\",
            "în {name} de pe linia {line} trebuie / în loc de \\"
        ),
        Danger::NeedsHeader(header) => say!(
            "{name} on line {line} needs #include <{header}>",
            "pentru {name} de pe linia {line} trebuie #include <{header}>"
        ),
        Danger::TakenName => say!(
            "{name} on line {line} is a name of the library; rename the variable",
            "{name} de pe linia {line} este un nume din bibliotecă; redenumește variabila"
        ),
        Danger::ForeignModule => say!(
            "a judge has only Python's own modules, and lacks {name}",
            "evaluatorul are doar modulele standard din Python, deci nu are {name}"
        ),
    }
}

pub fn note(note: &Note) -> Message {
    let why = match note {
        Note::Utf16 => {
            say!("it is in UTF-16; save it as UTF-8", "este în UTF-16; salvează-l ca UTF-8")
        }
        Note::OnlyAs(standard) => {
            say!("it compiles only as {standard}", "se compilează doar ca {standard}")
        }
        Note::Hazard(own) if own.danger != Danger::ForeignModule => hazard(own),
        Note::Hazard(own) => return hazard(own),
        Note::LanguageFromText(language) => {
            return say!(
                "graded as {language}, which the file's name does not say",
                "evaluat ca {language}, deși numele fișierului nu arată asta"
            )
        }
        Note::WindowsFormat { line } => {
            return say!(
                "on line {line}, %I64d works only on Windows; a judge needs %lld",
                "%I64d de pe linia {line} merge doar pe Windows; pe evaluator trebuie %lld"
            )
        }
        Note::RanWith(version) => {
            return say!(
                "it ran with {version}, and a newer one may have what it misses",
                "a rulat cu {version}, iar o versiune mai nouă poate avea ce îi lipsește"
            )
        }
        Note::OldCompiler => {
            return say!(
                "this compiler is older than the judge's",
                "acest compilator este mai vechi decât al evaluatorului"
            )
        }
    };
    say!("a judge may refuse the file: {why}", "evaluatorul poate refuza fișierul: {why}", why)
}

pub fn left_out(LeftOut { path, why }: &LeftOut) -> Message {
    Message::joined(&[shown(path).into(), self::why(why)], " ")
}

/// The rest of a sentence that starts with a path. JSON has it in this form.
pub fn why(why: &Why) -> Message {
    match why {
        Why::Litter => say!("was left by the system", "a fost lăsat de sistem"),
        Why::Imported => say!(
            "is part of a program that imports it",
            "face parte dintr-un program care îl importă"
        ),
        Why::Hidden => say!("is hidden", "este ascuns"),
        Why::ToolsWork => {
            say!("is a folder that a tool made", "este un folder creat de un program")
        }
        Why::Scrap => say!("is a scrap that the editor left", "este un rest lăsat de editor"),
        Why::Reports => say!("was saved by the grader", "a fost salvat de evaluator"),
        Why::Tests => say!("holds only tests", "conține doar teste"),
        Why::Grader => say!(
            "is the grader itself, its tests or its reports",
            "este chiar evaluatorul, testele sau rapoartele lui"
        ),
        Why::OurSolution => say!(
            "is a solution that comes with the grader",
            "este o soluție care vine cu evaluatorul"
        ),
        Why::NoSource => {
            say!("is neither a source nor a program", "nu este nici sursă, nici program")
        }
        Why::UnknownLanguage => say!(
            "looks like a source; give it the ending of its language, and grade again",
            "pare o sursă; pune-i extensia limbajului și evaluează din nou"
        ),
        Why::OtherLanguage => say!(
            "is in a language that cannot be graded",
            "este într-un limbaj care nu poate fi evaluat"
        ),
        Why::OtherProblem => {
            say!("does not name this problem", "nu conține numele acestei probleme")
        }
        Why::Drafts => say!(
            "holds working files, which were not submitted",
            "conține fișiere de lucru, care nu au fost trimise"
        ),
        Why::AmongSeveralStudents => say!(
            "is among the files of several students",
            "se află printre fișierele mai multor elevi"
        ),
        Why::BuiltFrom(source) => {
            let source = shown(source);
            say!("is taken to be built from {source}", "pare compilat din {source}")
        }
        Why::CopyOf(first) => {
            let first = shown(first);
            say!("is a copy of {first}", "este o copie a lui {first}")
        }
        Why::SameAs(folder) => {
            let folder = shown(folder);
            say!("is taken to be the same as {folder}", "pare să fie totuna cu {folder}")
        }
        Why::Older => say!(
            "is older than the versions that are graded",
            "este mai vechi decât variantele evaluate"
        ),
    }
}

pub fn renamed(Renamed { zip, name, new_name }: &Renamed) -> Message {
    let [zip, name, new_name] = [zip, name, new_name].map(|path| shown(path));
    say!(
        "The name {name} occurs twice in {zip}, so one file is called {new_name}.",
        "Numele {name} apare de două ori în {zip}, așa că un fișier se numește \
                 {new_name}."
    )
}

/// How a class was read.
pub fn layout(layout: Layout, students: usize) -> Message {
    let how = match layout {
        Layout::Plain => say!(
            "one file or folder for each student",
            "câte un fișier sau folder pentru fiecare elev"
        ),
        Layout::Teams => say!("a Teams download", "o descărcare din Teams"),
        Layout::Moodle => say!("a Moodle download", "o descărcare din Moodle"),
        Layout::Canvas => say!("a Canvas download", "o descărcare din Canvas"),
        Layout::Record => say!("a record, to grade again", "o evidență, de evaluat din nou"),
    };
    let students = self::students(students);
    say!("Read as {how}: {students}", "Am citit {how}: {students}", how, students)
}

pub fn students(count: usize) -> Message {
    count!(count as u64, "student", "students", "elev", "elevi")
}
