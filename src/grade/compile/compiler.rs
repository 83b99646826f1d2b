//! One call of a compiler.

use super::language::{Call, Language};
use super::not_graded::Complaint;
use super::source::Source;
use super::{executable, find};
use crate::grade::run::process::{Allowance, Ending, Invocation, Launch, Measurement, MIB};
use crate::grade::run::Cores;
use crate::system::error::{Context, Result};
use crate::system::room::demand_room;
use crate::text::escaped;
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, MAIN_SEPARATOR};
use std::time::Duration;

const ALLOWANCE: Allowance = Allowance {
    cpu: Duration::from_secs(60),
    sleep: Duration::from_secs(120),
    memory: 4096 * MIB,
    stack: None,
    answer: 1024 * MIB,
};
/// What compilers, linkers and their libraries say when the machine fails them.
const MACHINE_FAULTS: [&str; 9] = [
    "out of memory",
    "memory exhausted",
    "Cannot allocate memory",
    "MemoryError",
    "failed to map segment",
    "No space left",
    "signal terminated program",
    "unable to execute command",
    "internal compiler error",
];
const MOST_MESSAGE_LINES: usize = 40;

#[derive(Clone, Copy)]
pub struct Compiler<'a> {
    pub tool: &'a Invocation,
    /// Where the compiler runs, and puts what it makes.
    pub folder: &'a Path,
    pub cores: &'a Cores,
}

#[derive(Default)]
pub struct Compiled {
    /// `None` if the source did not compile.
    pub program: Option<Invocation>,
    pub messages: String,
    pub command: Invocation,
    /// The modules that come with the interpreter, if there is one.
    pub modules: Vec<String>,
    /// The other modules that a script always imports, each as `LINE:NAME`.
    pub other_imports: Vec<String>,
}

impl Compiler<'_> {
    /// Makes the program `name`.
    pub fn compile(&self, source: &Source, flags: &[String], name: &str) -> Result<Compiled> {
        let language = source.language;
        // An interpreter's own modules come first, so a script gets its imports only when it runs.
        let copies = source.copies();
        for copy in if language.is_interpreted() { &copies[..1] } else { &copies } {
            copy.write_into(self.folder)?;
        }
        let output = format!("{name}{EXE_SUFFIX}");
        let call = Call { source: &source.name(), output: &output };
        let mut command = self.tool.clone();
        command.words.extend(flags.iter().map(OsString::from));
        command.words.extend(language.flags_variable.map(find::words).unwrap_or_default());
        command.words.extend((language.operands)(&call));

        let Measurement { ending, stdout, stderr, .. } = self.run(&command)?;
        let messages = stderr + &stdout;
        let program = match ending {
            Ending::Exit(0) if language.is_interpreted() => Some(interpreted(source, &stdout)),
            Ending::Exit(0) => {
                let file = self.folder.join(output);
                Some(Invocation { words: vec![file.into()], ..Invocation::default() })
            }
            Ending::Exit(code) => {
                self.refuse_machine_fault(code, &messages, language)?;
                None
            }
            Ending::Crash(how) => {
                return Err(
                    say!("the compiler crashed: {how}", "compilatorul a fost {how}", how).into()
                )
            }
            Ending::Over(_) => {
                fail!(
                    "the compiler took too much time, memory or disk space",
                    "compilatorul a folosit prea mult timp, memorie sau disc"
                )
            }
            Ending::Prevented(why) => {
                let tool = self.tool.words[0].display();
                let failure = say!("cannot run {tool}: {why}", "nu pot rula {tool}: {why}", why);
                return Err(failure).context(|| find::remedy(language));
            }
        };
        let words = |line| {
            stdout
                .lines()
                .nth(line)
                .unwrap_or_default()
                .split_whitespace()
                .map(String::from)
                .collect()
        };
        let [modules, other_imports] =
            if language.is_interpreted() { [1, 2].map(words) } else { Default::default() };
        Ok(Compiled { program, messages, command, modules, other_imports })
    }

    /// Fails unless a compiler that made no program has said why, and that is not about the machine.
    fn refuse_machine_fault(&self, code: i32, messages: &str, language: &Language) -> Result<()> {
        demand_room(self.folder)?;
        // An indented line quotes the source.
        let mut own_lines = messages.lines().filter(|line| !line.starts_with(' '));
        if let Some(line) = own_lines.find(|line| MACHINE_FAULTS.iter().any(|it| line.contains(it)))
        {
            let line = escaped(line.as_bytes(), 200);
            fail!(
                "the compiler could not do its work: {line}",
                "compilatorul nu și-a putut face treaba: {line}"
            );
        }
        let stopped =
            say!("the compiler stopped with code {code}", "compilatorul s-a oprit cu codul {code}");
        // A shell around the compiler gives such a code if a signal has ended it.
        if (129..=255).contains(&code) {
            return Err(stopped.into());
        }
        if messages.trim().is_empty() {
            return Err(stopped).context(|| find::remedy(language));
        }
        Ok(())
    }

    /// Runs a program that has just been made, and returns what it prints.
    pub fn output_of(&self, program: &Invocation) -> Result<String> {
        executable::demand_permission(Path::new(&program.words[0]))?;
        Ok(self.run(program)?.stdout)
    }

    /// The compiler's messages, cut short. They quote the source, so control characters are dropped.
    pub fn complaint(&self, source: &Source, known_as: &str, messages: &str) -> Complaint {
        let compiler = Path::new(&self.tool.words[0]).file_stem().unwrap_or_default();
        // A linker names its files in our temporary folder, whose path may have the teacher's name.
        let folder = format!("{}{MAIN_SEPARATOR}", self.folder.display());
        let text = messages.replace(&folder, "").replace(&source.name(), known_as);
        let printable = |line: &&str| {
            String::from_iter(line.chars().filter(|&it| it == '\t' || !it.is_control()).take(300))
        };
        let all = without_warnings(&text);
        let mut lines = Vec::from_iter(all.iter().take(MOST_MESSAGE_LINES).map(printable));
        if all.len() > MOST_MESSAGE_LINES {
            lines.push("...".into());
        }
        // GCC, Clang and rustc put a colon after the name, Free Pascal a bracket, and Python words.
        let named = |text: &str| {
            source.line(|file| [":", "(", "\", line "].iter().find_map(|it| file.line_in(text, it)))
        };
        let only_leads_there = |text: &&str| {
            ["In file included from ", "from "].iter().any(|it| text.trim_start().starts_with(it))
        };
        let errors = without_warnings(messages).into_iter();
        let line = errors.filter(|text| !only_leads_there(text)).find_map(named).map(Box::new);
        Complaint {
            compiler: compiler.display().to_string(),
            version: None,
            messages: lines.join("\n"),
            line,
        }
    }

    fn run(&self, command: &Invocation) -> Result<Measurement> {
        self.cores.run(|| {
            Ok(Launch {
                invocation: command.clone(),
                folder: self.folder.to_path_buf(),
                stdin: None,
                stdout: None,
                answer: None,
                allowance: ALLOWANCE,
            })
        })
    }
}

/// Beside an error, warnings would only push it out of sight. Each lasts until the next error.
fn without_warnings(messages: &str) -> Vec<&str> {
    let mut is_in_warning = false;
    let mut kept = Vec::new();
    for line in messages.lines() {
        if line.contains(": warning: ") {
            is_in_warning = true;
        } else if ["error", "Error", "undefined reference"].iter().any(|word| line.contains(word)) {
            is_in_warning &= line.starts_with(' ');
        }
        if !is_in_warning {
            kept.push(line);
        }
    }
    kept
}

fn interpreted(source: &Source, printed: &str) -> Invocation {
    let interpreter = printed.lines().next().unwrap_or_default();
    // With -B, no time is spent on writing a __pycache__.
    let words = vec![interpreter.into(), "-B".into(), source.name().into()];
    let mut program = Invocation { words, ..Invocation::default() };
    program.variables.insert("PYTHONIOENCODING".into(), "utf-8".into());
    program
}
