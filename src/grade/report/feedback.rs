//! What the report on one program says. The text and the student's page only lay this out.

use super::example::Example;
use super::words::{self, marks, rows, Finding, Flags};
use crate::grade::compile::not_graded::{NotGraded, ZeroMark};
use crate::grade::compile::Quote;
use crate::grade::diagnose::{Cause, CauseKind, Fault, Reason};
use crate::grade::row::{GradedVersion, Grading};
use crate::grade::run::process::Usage;
use crate::grade::run::{Run, RunVerdict};
use crate::judge::Score;
use crate::message::Message;
use crate::model::Subtask;
use crate::text::{counted, listed};

/// A student looks into one cause at a time, and grades again.
const MOST_CAUSES: usize = 3;

#[derive(Default)]
pub struct Feedback {
    /// The points, or that there is no mark.
    pub headline: Message,
    /// Why the program was not run. The parts below are then empty.
    pub error: Option<Paragraph>,
    pub subtasks: Vec<SubtaskResult>,
    /// How the points come from the tests, if some were lost.
    pub rule: Option<Message>,
    /// The sentence that introduces the `sections`, if none of their causes costs points.
    pub news: Option<Message>,
    pub sections: Vec<Section>,
    pub warnings: Option<Section>,
    pub notes: Vec<Message>,
}

pub struct SubtaskResult {
    pub subtask: Subtask,
    pub score: Score,
    /// Such as `8.33/10`.
    pub points: String,
    /// There is none for a subtask without tests.
    pub tests: Option<TestCount>,
    pub result: Message,
}

pub struct TestCount {
    /// Such as `7/9`.
    pub passed: String,
    pub peak: Usage,
}

/// One cause, in the shape of a compiler's diagnostics: a title, the evidence, an input.
pub struct Section {
    pub heading: Message,
    pub paragraphs: Vec<Paragraph>,
    pub input: FailingInput,
}

pub struct Paragraph {
    /// It may be empty, if the heading has said it all.
    pub text: Message,
    /// The line of the source that it is about.
    pub quote: Option<Quote>,
}

#[derive(Default)]
pub struct FailingInput {
    pub before: Vec<Message>,
    pub example: Option<Example>,
    /// True if the program ended well, so that the checker has judged its output.
    pub is_judged: bool,
    /// True if the reader can get this input whole by adding `--save`.
    pub can_be_saved: bool,
    pub after: Vec<Message>,
}

/// Who reads a report. Only whoever typed the command can add a flag to it.
#[derive(Clone, Copy)]
pub enum Audience<'a> {
    /// Whoever typed the command, and keeps no record.
    User,
    /// Whoever typed the command, and finds the long inputs in the record.
    Teacher,
    /// The student to whom the report is sent, with these files beside it.
    Student(&'a [SavedInput<'a>]),
}

pub struct SavedInput<'a> {
    pub run: &'a Run,
    /// The files of the input, of the right answer and of the student's.
    pub names: [String; 3],
}

impl Feedback {
    pub fn of(version: &GradedVersion, audience: Audience) -> Feedback {
        match &version.outcome {
            Ok(grading) if version.mark().is_some() => Feedback::of_grading(grading, audience),
            _ => Feedback::without_scores(version),
        }
    }

    pub fn of_grading(grading: &Grading, audience: Audience) -> Feedback {
        let writer = Writer { grading, audience };
        let causes = shown_causes(grading);
        let is_outside_tests =
            !causes.iter().any(Cause::costs_points) && grading.counterexample().is_some();
        let news = say!(
            "The points stand, but the program fails on an input that is not among the tests.",
            "Punctajul rămâne, dar programul greșește pe date care nu sunt printre teste."
        );
        let rule = say!(
            "A subtask earns what its worst test earns.",
            "Punctajul unui subtask este dat de cel mai slab test al lui."
        );
        Feedback {
            headline: marks::points(&grading.scores.total().of(100, 2)),
            error: None,
            subtasks: Subtask::ALL.map(|subtask| subtask_result(grading, subtask)).into(),
            rule: (!grading.scores.losses().is_empty()).then_some(rule),
            news: is_outside_tests.then_some(news),
            sections: (1..).zip(causes).map(|(number, it)| writer.section(number, it)).collect(),
            warnings: writer.warnings(),
            notes: notes(grading, audience),
        }
    }

    fn without_scores(version: &GradedVersion) -> Feedback {
        let quote = match &version.outcome {
            Err(NotGraded::Zero(ZeroMark::CompileError(error))) => error.line(),
            _ => None,
        };
        Feedback {
            headline: if version.mark().is_none() { marks::no_mark() } else { marks::points("0") },
            error: Some(Paragraph { text: rows::error(version).unwrap_or_default(), quote }),
            ..Feedback::default()
        }
    }

    /// The lines of the student's files that the report names.
    pub fn quotes(&self) -> Vec<&Quote> {
        let sections = self.sections.iter().chain(&self.warnings);
        let paragraphs = sections.flat_map(|it| &it.paragraphs).chain(&self.error);
        paragraphs.flat_map(|paragraph| &paragraph.quote).collect()
    }
}

/// The titles of a `SubtaskResult`'s columns: its subtask, points, tests, time, memory and result.
pub fn subtask_titles() -> [Message; 6] {
    [
        say!("Subtask", "Subtask"),
        say!("Points", "Puncte"),
        say!("Passed", "Teste"),
        say!("Time", "Timp"),
        say!("MiB", "MiB"),
        say!("Result", "Rezultat"),
    ]
}

/// What a record keeps beside a report: the first failing input, and any other that is too long to show.
pub fn runs_to_save(grading: &Grading) -> Vec<&Run> {
    let mut runs = Vec::from_iter(grading.run_to_save());
    for cause in shown_causes(grading) {
        let Some(run) = failing_run(cause) else { continue };
        let is_shown = shown_example(cause).is_some_and(|example| example.is_short());
        if !is_shown && !runs.iter().any(|known| std::ptr::eq(*known, run)) {
            runs.push(run);
        }
    }
    runs
}

fn shown_causes(grading: &Grading) -> &[Cause] {
    &grading.diagnosis.causes[..grading.diagnosis.causes.len().min(MOST_CAUSES)]
}

/// A mistake is explained well enough without a large test.
fn failing_run(cause: &Cause) -> Option<&Run> {
    match (cause.smallest(), &cause.reason) {
        (Some(smallest), _) => Some(&smallest.run),
        (None, Reason::Mistake(..)) => None,
        (None, _) => cause.test.as_ref(),
    }
}

/// The start of a long input would add nothing to the line at which a program crashes.
fn shown_example(cause: &Cause) -> Option<Example> {
    let example = Example::of(&cause.smallest()?.run);
    let has_line =
        matches!(&cause.reason, Reason::Fault(Fault::Error(error)) if error.line.is_some());
    (example.is_short() || !has_line).then_some(example)
}

fn subtask_result(grading: &Grading, subtask: Subtask) -> SubtaskResult {
    let score = grading.scores.of(subtask);
    let points = format!("{}/{}", score.of(subtask.points(), 2), subtask.points());
    let was_run = |run: &&Run| run.verdict != RunVerdict::Skipped;
    let runs = Vec::from_iter(grading.scores.runs_of(subtask).filter(was_run));
    if runs.is_empty() {
        let result = say!(
            "no tests, so its points cannot be earned",
            "nu are teste, deci punctele lui nu pot fi obținute"
        );
        return SubtaskResult { subtask, score, points, tests: None, result };
    }
    let passed = runs.iter().filter(|run| run.verdict == RunVerdict::Accepted).count();
    let tests = TestCount {
        passed: format!("{passed}/{}", runs.len()),
        peak: runs.iter().map(|run| run.usage).fold(Usage::default(), Usage::max),
    };
    let result =
        grading.kind_for(subtask).map_or(words::verdict(RunVerdict::Accepted), words::title);
    SubtaskResult { subtask, score, points, tests: Some(tests), result }
}

struct Writer<'a> {
    grading: &'a Grading,
    audience: Audience<'a>,
}

impl Writer<'_> {
    fn section(&self, number: usize, cause: &Cause) -> Section {
        let mut paragraphs = Vec::new();
        if matches!(cause.reason, Reason::Symptom(_, None)) && cause.smallest().is_some() {
            let text = say!(
                "The grader found no cause. Follow your program on a failing input.",
                "Nu am găsit cauza. Urmărește programul pas cu pas pe date la care greșește."
            );
            paragraphs.push(Paragraph { text, quote: None });
        }
        let mut earlier = self.grading.diagnosis.causes.iter().take(number - 1);
        let follows_a_mistake = earlier.any(|it| matches!(it.reason, Reason::Mistake(..)));
        for mut finding in words::findings(cause) {
            if follows_a_mistake {
                finding.evidence.clear();
            }
            paragraphs.push(self.paragraph(&finding, Some(cause.kind())));
        }
        let follows_a_loss = self.grading.diagnosis.causes[0].costs_points();
        Section {
            heading: heading(number, cause, follows_a_loss),
            paragraphs,
            input: self.input(cause),
        }
    }

    fn warnings(&self) -> Option<Section> {
        let warnings = &self.grading.diagnosis.warnings;
        (!warnings.is_empty()).then(|| Section {
            heading: say!("The compiler warns:", "Compilatorul avertizează:"),
            paragraphs: warnings
                .iter()
                .map(|it| self.paragraph(&words::warning(it), None))
                .collect(),
            input: FailingInput::default(),
        })
    }

    fn paragraph(&self, finding: &Finding, heading: Option<CauseKind>) -> Paragraph {
        Paragraph { text: finding.under(heading), quote: finding.quote(self.grading) }
    }

    fn input(&self, cause: &Cause) -> FailingInput {
        let Some(run) = failing_run(cause) else { return FailingInput::default() };
        let is_first = self.grading.run_to_save().is_some_and(|it| std::ptr::eq(it, run));
        let can_be_saved = is_first && matches!(self.audience, Audience::User);
        let mut input =
            FailingInput { is_judged: run.report.is_some(), can_be_saved, ..Default::default() };
        if let Some(example) = shown_example(cause) {
            let is_cut_short = cause.smallest().is_some_and(|it| it.is_cut_short);
            if is_cut_short && !matches!(self.audience, Audience::Student(_)) {
                input.before.push(say!(
                    "This is the smallest input found before --shrink-time ran out.",
                    "Acesta este cel mai mic test găsit în timpul dat de --shrink-time."
                ));
            }
            input.example = Some(example);
            input.after.extend(words::ending(run, cause));
        } else {
            let sentences = [described(run, cause)].into_iter().chain(words::ending(run, cause));
            input.after.push(Message::joined(&Vec::from_iter(sentences), " "));
            if can_be_saved {
                input.after.push(say!(
                    "--save DIR keeps this test as counterexample.in.",
                    "--save FOLDER păstrează acest test în counterexample.in."
                ));
            }
        }
        if !input.example.as_ref().is_some_and(Example::is_short) {
            input.after.extend(self.where_saved(run));
        }
        input
    }

    fn where_saved(&self, run: &Run) -> Option<Message> {
        let Audience::Student(saved) = self.audience else { return None };
        let [input, right, own] = &saved.iter().find(|it| std::ptr::eq(it.run, run))?.names;
        Some(say!(
            "The whole input is in the file {input}, beside this report. The right answer is in \
             {right}, and yours is in {own}.",
            "Testul întreg este în fișierul {input}, lângă acest raport. Răspunsul corect este în \
             {right}, iar al tău este în {own}."
        ))
    }
}

/// A loss hides what a later cause would cost in the same subtasks.
fn heading(number: usize, cause: &Cause, follows_a_loss: bool) -> Message {
    let numbers = listed(&Vec::from_iter(cause.subtasks.iter().map(|subtask| subtask.number())));
    let title = words::title(cause.kind()).capitalised();
    match cause.subtasks.len() {
        0 if follows_a_loss => say!(
            "{number}. {title} (may cost points once the above is mended)",
            "{number}. {title} (poate costa puncte după ce repari ce e mai sus)",
            title
        ),
        0 => say!(
            "{number}. {title} (may cost points elsewhere)",
            "{number}. {title} (poate costa puncte în altă parte)",
            title
        ),
        1 => say!(
            "{number}. {title} (subtask {numbers})",
            "{number}. {title} (subtaskul {numbers})",
            title,
            numbers
        ),
        _ => say!(
            "{number}. {title} (subtasks {numbers})",
            "{number}. {title} (subtaskurile {numbers})",
            title,
            numbers
        ),
    }
}

/// For an input that is too large to show.
fn described(run: &Run, cause: &Cause) -> Message {
    if cause.smallest().is_some() {
        return words::on_long_input(run);
    }
    let (name, problem) = (&run.test.name, &run.test.problem);
    let (n, q) = (problem.intervals().len(), problem.queries().len());
    if problem.intervals().is_sorted() {
        // A quicksort of one's own is slow just on such a test.
        say!(
            "The test {name} has N = {n} and Q = {q}, with the intervals from left to \
                 right.",
            "Testul {name} are N = {n} și Q = {q}, cu intervalele de la stânga la dreapta."
        )
    } else {
        say!("The test {name} has N = {n} and Q = {q}.", "Testul {name} are N = {n} și Q = {q}.")
    }
}

fn notes(grading: &Grading, audience: Audience) -> Vec<Message> {
    let flags = match audience {
        Audience::User | Audience::Teacher => Flags::CanChange,
        Audience::Student(_) => Flags::Fixed,
    };
    let hint = grading.diagnosis.other_channel.map(|other| words::hint(other, flags));
    let mut notes =
        Vec::from_iter(hint.map(|hint| say!("Hint: {hint}.", "Indiciu: {hint}.", hint)));
    let remarks = words::remarks(grading, flags);
    notes.extend(remarks.iter().map(|note| say!("Note: {note}.", "Notă: {note}.", note)));
    let runs = &grading.scores.runs;
    let skipped = runs.iter().filter(|run| run.verdict == RunVerdict::Skipped).count();
    if skipped > 0 {
        let tests = count!(skipped as u64, "test was", "tests were", "test", "teste");
        notes.push(say!(
            "{tests} skipped, in subtasks already lost to a limit.",
            "Am sărit peste {tests}, din subtaskuri deja pierdute din cauza unei limite.",
            tests
        ));
    }
    for run in runs.iter().filter(|run| run.test.subtasks.is_empty()) {
        let (name, verdict) = (&run.test.name, words::verdict(run.verdict));
        notes.push(say!(
            "{name}: {verdict}; it is outside the contest's limits and counts in no \
                 subtask.",
            "{name}: {verdict}; nu respectă restricțiile concursului și nu contează în \
                 niciun subtask.",
            verdict
        ));
    }
    notes
}
