//! The words for a work that was not run, and for how a judge would treat a source differently.

use crate::grade::build::{Danger, Hazard, Note};
use crate::grade::class::{LeftOut, Renamed, Why};
use crate::grade::refusal::{CompileError, Complaint, NotGraded, Obstacle, Refusal};
use crate::system::names::shown;
use crate::text::listed;

/// The reason in a few words, for a table.
pub fn headline(not_graded: &NotGraded) -> String {
    match not_graded {
        NotGraded::Zero(Refusal::NothingHandedIn) => "nothing was handed in".into(),
        NotGraded::Zero(Refusal::OnlyDrafts) => "nothing was submitted".into(),
        NotGraded::Zero(Refusal::CompileError(error)) => match compile_cause(error) {
            Some(cause) => format!("compile error: {cause}"),
            None => "compile error".into(),
        },
        NotGraded::NoMark(own) => format!("not graded: {}", obstacle(own)),
    }
}

/// The whole reason why the file with this `name` was not run.
pub fn detail(not_graded: &NotGraded, name: &str) -> String {
    match not_graded {
        NotGraded::Zero(Refusal::NothingHandedIn) => format!("there is no file in {name}"),
        NotGraded::Zero(Refusal::OnlyDrafts) => {
            "there are only working files, which are not graded".into()
        }
        NotGraded::Zero(Refusal::CompileError(error)) => {
            let mut lines = Vec::from_iter(compile_cause(error));
            if let CompileError::Messages(own, hazards) = error {
                lines.extend(hazards.iter().skip(1).map(hazard));
                lines.push(complaint(own));
            }
            format!("cannot compile {name}: {}", lines.join("\n"))
        }
        NotGraded::NoMark(Obstacle::Machine(causes)) => causes.join(": "),
        NotGraded::NoMark(own @ Obstacle::OldCompiler(said)) => {
            format!("cannot grade {name}: {}\n{}", obstacle(own), complaint(said))
        }
        NotGraded::NoMark(own) => format!("cannot grade {name}: {}", obstacle(own)),
    }
}

fn complaint(Complaint { compiler, messages }: &Complaint) -> String {
    format!("{compiler} says:\n{messages}")
}

fn compile_cause(error: &CompileError) -> Option<String> {
    Some(match error {
        CompileError::Messages(_, hazards) => hazard(hazards.first()?),
        CompileError::NotUtf8 { line } => {
            format!("line {line} is not in the UTF-8 encoding; save the file as UTF-8")
        }
        CompileError::HugeArrays => {
            "the global arrays take more than 2 GiB; look for an array with two large sizes".into()
        }
        CompileError::InvisibleCharacter { line } => {
            format!(
                "line {line} has an invisible character, as in pasted text; type the line again"
            )
        }
        CompileError::PastedCharacter { line } => {
            format!(
                "line {line} has a character such as a curly quote or a long dash; type it again"
            )
        }
        CompileError::SeveralSources => {
            "the program is in several sources, and a judge takes one file".into()
        }
    })
}

fn obstacle(obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::OldCompiler(_) => {
            "this compiler is too old to tell whether its errors are the source's; use a newer one"
                .into()
        }
        Obstacle::LackedHere(name) => format!("this computer lacks {name}, which a judge may have"),
        Obstacle::UnknownLanguage => {
            "it is neither executable nor a source file (.cpp, .c, .pas, .rs or .py)".into()
        }
        Obstacle::OtherLanguage => "it is in a language that cannot be graded".into(),
        Obstacle::OtherArchive => {
            "it is an archive that cannot be opened here; unpack it, and grade again".into()
        }
        Obstacle::NoSource(names) => format!("there is no source file, only {}", listed(names)),
        Obstacle::Machine(causes) => {
            causes.last().and_then(|it| it.lines().next()).unwrap_or_default().into()
        }
    }
}

fn hazard(Hazard { danger, name, line }: &Hazard) -> String {
    match danger {
        Danger::WindowsOnly => format!("{name} on line {line} exists only on Windows"),
        Danger::Backslash => format!("{name} on line {line} needs / in place of \\"),
        Danger::NeedsHeader(header) => format!("{name} on line {line} needs #include <{header}>"),
        Danger::TakenName => {
            format!("{name} on line {line} is a name of the library; rename the variable")
        }
        Danger::ForeignModule => {
            format!("the module {name} on line {line} does not come with Python")
        }
    }
}

pub fn note(note: &Note) -> String {
    match note {
        Note::LanguageFromText(language) => {
            format!("graded as {language}, which the file's name does not say")
        }
        Note::Utf16 => "a judge may refuse the file: it is in UTF-16; save it as UTF-8".into(),
        Note::Hazard(own) if own.danger == Danger::ForeignModule => {
            format!("a judge has only Python's own modules, and lacks {}", own.name)
        }
        Note::Hazard(own) => format!("a judge may refuse the file: {}", hazard(own)),
        Note::OnlyAs(standard) => {
            format!("a judge may refuse the file: it compiles only as {standard}")
        }
        Note::WindowsFormat { line } => {
            format!("on line {line}, %I64d works only on Windows; a judge needs %lld")
        }
        Note::OldCompiler => "this compiler is older than the judge's".into(),
    }
}

pub fn left_out(LeftOut { path, why }: &LeftOut) -> String {
    format!("{} {}", shown(path), self::why(why))
}

pub fn why(why: &Why) -> String {
    match why {
        Why::Hidden => "is hidden".into(),
        Why::ToolsWork => "is a folder that a tool made".into(),
        Why::Scrap => "is a scrap that the editor left".into(),
        Why::Reports => "was saved by the grader".into(),
        Why::Tests => "holds only tests".into(),
        Why::Grader => "is the grader itself, its tests or its reports".into(),
        Why::OurSolution => "is a solution that comes with the grader".into(),
        Why::NoSource => "is neither a source nor a program".into(),
        Why::UnknownLanguage => {
            "looks like a source; give it the ending of its language, and grade again".into()
        }
        Why::OtherLanguage => "is in a language that cannot be graded".into(),
        Why::OtherProblem => "does not name this problem".into(),
        Why::Drafts => "holds working files, which were not submitted".into(),
        Why::BuiltFrom(source) => format!("is taken to be built from {}", shown(source)),
        Why::CopyOf(first) => format!("is a copy of {}", shown(first)),
        Why::SameAs(folder) => format!("is taken to be the same as {}", shown(folder)),
        Why::Older => "is older than the versions that are graded".into(),
    }
}

pub fn renamed(Renamed { zip, name, new_name }: &Renamed) -> String {
    let [zip, name, new_name] = [zip, name, new_name].map(|path| shown(path));
    format!("The name {name} occurs twice in {zip}, so one file is called {new_name}.")
}
