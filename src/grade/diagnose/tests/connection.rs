//! Programs that read or write in the wrong place.

use super::fake::{ends, prints, solves, Fake};
use super::{assert_findings, graded, graded_with, kinds, options, source, SMALL};
use crate::grade::diagnose::cause::CauseKind;
use crate::grade::report::words::all_findings;
use crate::grade::run::process::{Ending, Limit};
use crate::grade::run::{Channel, Executor, Outcome, Request, INPUT_FILE, OUTPUT_FILE};
use crate::system::error::Result;
use crate::tools::generate::answer_text;

const STDIN: &str = "../stdin";
const BUFFER: usize = 4096;

/// The right solution, wired to these places. Without an input, it writes nothing.
#[derive(Clone, Copy)]
pub struct Wired {
    pub reads: &'static str,
    pub writes: Writes,
}

#[derive(Clone, Copy)]
pub enum Writes {
    File(&'static str),
    Screen,
    Nowhere,
    /// Only whole buffers reach the output file.
    Unflushed,
    /// The output file is created, and no more.
    Nothing,
}

impl Executor for Wired {
    fn execute(&self, request: &Request) -> Result<Outcome> {
        let mut outcome = ends(Ending::Exit(0), "");
        let traces = &mut outcome.traces;
        let is_offered = self.reads == request.channel.input_path();
        let is_extra = request.extra_input == Some(self.reads);
        traces.has_read_input = Some(is_offered);
        traces.has_read_extra_input = Some(is_extra);
        if request.channel == Channel::Files {
            traces.files.insert(INPUT_FILE.into(), request.input.text().len() as u64);
        }
        let mut text = answer_text(&request.input.problem);
        if !is_offered && !is_extra {
            text.clear();
        }
        let (file, length) = match self.writes {
            Writes::File(name) => (name, text.len()),
            Writes::Unflushed => (OUTPUT_FILE, text.len() / BUFFER * BUFFER),
            Writes::Nothing => (OUTPUT_FILE, 0),
            Writes::Nowhere => return Ok(outcome),
            Writes::Screen => {
                match request.channel {
                    Channel::Stdio => traces.output = text,
                    Channel::Files => traces.stdout = String::from_utf8(text).unwrap(),
                }
                return Ok(outcome);
            }
        };
        traces.files.insert(file.into(), length as u64);
        if file == OUTPUT_FILE && request.channel == Channel::Files {
            traces.output = text[..length].to_vec();
        }
        Ok(outcome)
    }
}

const fn reading(reads: &'static str) -> Wired {
    Wired { reads, writes: Writes::File(OUTPUT_FILE) }
}

const fn writing(writes: Writes) -> Wired {
    Wired { reads: INPUT_FILE, writes }
}

struct Case {
    name: &'static str,
    program: Wired,
    /// The line with `HERE` must be blamed, and no other.
    source: &'static str,
    findings: &'static [&'static str],
}

const OPENS_DATE_IN: &[&str] = &["opens \"date.in\", and never reads acoperire.in"];
const CASES: &[Case] = &[
    Case {
        name: "cout",
        program: writing(Writes::Screen),
        source: "",
        findings: &["writes to standard output"],
    },
    Case {
        name: "another output",
        program: writing(Writes::File("date.out")),
        source: "ofstream out(\"date.out\"); // HERE",
        findings: &["the file \"date.out\""],
    },
    Case {
        name: "a folder that is not there",
        program: writing(Writes::Nowhere),
        source: "ofstream out(\"absent/acoperire.out\"); // HERE",
        findings: &["absent/acoperire.out"],
    },
    Case {
        name: "fstream",
        program: writing(Writes::Nowhere),
        source: "std::fstream out(\"acoperire.out\");",
        findings: &["an ofstream creates one"],
    },
    Case {
        name: "over the input",
        program: writing(Writes::File(INPUT_FILE)),
        source: "",
        findings: &["destroys the input"],
    },
    Case {
        name: "not flushed",
        program: writing(Writes::Unflushed),
        source: "",
        findings: &["a long answer loses its end"],
    },
    Case {
        name: "nothing written",
        program: writing(Writes::Nothing),
        source: "",
        findings: &["created and left empty"],
    },
    Case { name: "cin", program: reading(STDIN), source: "", findings: &["reads standard input"] },
    Case {
        name: "another input",
        program: reading("input.txt"),
        source: "ifstream in(\"input.txt\"); // HERE",
        findings: &["opens \"input.txt\""],
    },
    Case {
        name: "a name in a comment",
        program: reading("date.in"),
        source: "/*\nin(\"old.in\"); in(\"date.in\");\n*/\nin(\"date.in\"); // HERE",
        findings: OPENS_DATE_IN,
    },
    Case {
        name: "a name under a macro",
        program: reading("date.in"),
        source: "#ifdef LOCAL\nin(\"old.in\");\n#endif\nin(\"date.in\"); // HERE",
        findings: OPENS_DATE_IN,
    },
    Case {
        name: "a name that is never opened",
        program: reading("date.in"),
        source: "if (false) in(\"old.in\");\nin(\"date.in\"); // HERE",
        findings: OPENS_DATE_IN,
    },
    Case {
        name: "code that judges leave out",
        program: reading(STDIN),
        source: "\n#ifndef ONLINE_JUDGE // HERE\nfreopen(\"acoperire.in\", \"r\", stdin);\n#endif",
        findings: &["reads standard input", "Judges define ONLINE_JUDGE"],
    },
    Case {
        name: "code for the student's own computer",
        program: reading(STDIN),
        source: "#ifdef LOCAL\nfreopen(\"acoperire.in\", \"r\", stdin);\n#endif",
        findings: &["reads standard input"],
    },
];

/// The words of the findings in which no name or channel is wrong.
const LOST_ANSWERS: &[&str] =
    &["an ofstream creates one", "a long answer loses its end", "created and left empty"];

#[test]
fn each_mistake_with_files_is_named_with_its_line_and_no_input_is_blamed() {
    for case in CASES {
        let grading = graded_with(&case.program, source("a.cpp", case.source), &options(20));
        assert_findings(case.name, &grading, case.findings);
        let marked = (1..).zip(case.source.lines()).filter(|(_, code)| code.contains("HERE"));
        let blamed = all_findings(&grading).into_iter().filter_map(|finding| finding.line);
        assert!(blamed.eq(marked.map(|(line, _)| line)), "{}", case.name);
        let is_lost = |words| LOST_ANSWERS.contains(words);
        let kind = if case.findings.iter().all(is_lost) {
            CauseKind::AnswerNotSaved
        } else {
            CauseKind::WrongFile
        };
        assert_eq!(kinds(&grading), [kind], "{}", case.name);
        assert!(grading.counterexample().is_none());
    }
}

#[test]
fn a_wrong_answer_is_no_sign_of_a_wrong_file() {
    let grading = graded(&Fake(|_| prints("7")));
    assert!(!kinds(&grading).contains(&CauseKind::WrongFile));
    assert!(grading.counterexample().is_some());
}

#[test]
fn a_number_on_the_screen_for_some_tests_or_for_all_of_a_few_is_no_sign_of_a_wrong_file() {
    let program = Fake(|problem| {
        if problem.intervals().len() != 2 {
            return solves(problem);
        }
        let mut outcome = prints("");
        outcome.traces.stdout = "2".into();
        outcome
    });
    let mut only_pairs = options(2);
    only_pairs.tests.retain(|test| test.problem.intervals().len() == 2);
    for options in [options(SMALL), only_pairs] {
        let grading = graded_with(&program, None, &options);
        assert!(!kinds(&grading).contains(&CauseKind::WrongFile));
        assert!(grading.diagnosis.other_channel.is_none() && grading.counterexample().is_some());
    }
}

#[test]
fn a_program_that_opens_its_input_only_for_another_judge_is_not_said_to_hang() {
    struct Starved(Wired);
    impl Executor for Starved {
        fn execute(&self, request: &Request) -> Result<Outcome> {
            let outcome = self.0.execute(request)?;
            let is_fed = outcome.traces.has_read_extra_input == Some(true);
            Ok(if is_fed {
                outcome
            } else {
                Outcome { ending: Ending::Over(Limit::Cpu), ..outcome }
            })
        }
    }
    let opens = "#ifdef INFOARENA\nin(\"acoperire.in\");\n#else\nin(\"input.txt\");\n#endif";
    for (reads, finding) in
        [("input.txt", "The program opens \"input.txt\""), ("nothing", "never reads")]
    {
        let grading = graded_with(&Starved(reading(reads)), source("a.cpp", opens), &options(20));
        assert_findings(reads, &grading, &[finding]);
    }
}

#[test]
fn another_way_of_failing_is_no_sign_that_the_input_was_read() {
    struct Recursing;
    impl Executor for Recursing {
        fn execute(&self, request: &Request) -> Result<Outcome> {
            let crash = Ending::Crash("the stack is full".to_string().into());
            let is_fed = request.extra_input.is_some();
            Ok(ends(if is_fed { Ending::Over(Limit::Memory) } else { crash }, ""))
        }
    }
    assert!(!kinds(&graded(&Recursing)).contains(&CauseKind::WrongFile));
}
