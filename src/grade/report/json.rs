//! Gradings as JSON. Programs read it, so it is in English in every locale.

use super::summary::{by_cause, on_sources, Group, Summary};
use super::words::Flags::CanChange;
use super::words::{self, marks, rows, Finding, FindingKind};
use crate::grade::class::{LeftOut, Roster};
use crate::grade::row::{GradedVersion, Grading, Row};
use crate::grade::run::Run;
use crate::judge::Score;
use crate::message::Message;
use crate::model::Subtask;
use crate::tools::generate::answer_text;
use crate::tools::json::{share, subtask_numbers};
use serde_json::{json, Value};

pub fn class(rows: &[Row], roster: &Roster) -> Value {
    let left_out = |entry: &LeftOut| json!({"path": entry.path.to_string_lossy(), "reason": english(marks::why(&entry.why))});
    let summaries = Vec::from_iter(rows.iter().map(Summary::of));
    let cause =
        |it: &Group<Message>| json!({"cause": it.shared.as_str(), "students": it.names.len()});
    let notes = roster.renamed.iter().map(marks::renamed).chain(on_sources(&summaries));
    json!({
        "solutions": Vec::from_iter(rows.iter().map(row)),
        "notes": Vec::from_iter(notes.map(english)),
        "layout": roster.layout.id(),
        "passed_over": roster.passed_over,
        "left_out": Vec::from_iter(roster.left_out.iter().map(left_out)),
        "causes": Vec::from_iter(by_cause(&summaries).iter().map(cause)),
    })
}

fn row(Row { student, counted, others }: &Row) -> Value {
    let mut keys = grading(counted.outcome.as_ref().unwrap_or(&Grading::default()));
    keys["reason"] = json!(english(rows::headline_of_version(counted)));
    keys["name"] = json!(student.name);
    keys["path"] = json!(counted.path.to_string_lossy());
    keys["error"] = json!(rows::error(counted).map(english));
    keys["other_versions"] = others.iter().map(other_version).collect();
    keys
}

fn other_version(version: &GradedVersion) -> Value {
    json!({
        "path": version.path.to_string_lossy(),
        "points": share(version.scores().total(), 100),
        "reason": english(rows::headline_of_version(version)),
    })
}

pub fn grading(grading: &Grading) -> Value {
    let scores = &grading.scores;
    let subtask = |subtask: Subtask| {
        json!({
            "subtask": subtask.number(),
            "points": share(scores.of(subtask), subtask.points()),
            "max_points": subtask.points(),
            "tests": Vec::from_iter(scores.runs_of(subtask).map(|run| &run.test.name)),
            "reason": grading.kind_for(subtask).map(words::title).map(english),
            "counterexample": grading.causes_in(subtask).find_map(|it| it.within(subtask, scores)).map(counterexample),
        })
    };
    json!({
        "points": share(if scores.fault().is_some() { Score::ZERO } else { scores.total() }, 100),
        "subtasks": Subtask::ALL.map(subtask),
        "tests": Vec::from_iter(scores.runs.iter().map(test)),
        "counterexample": grading.counterexample().map(counterexample),
        "hint": grading.diagnosis.other_channel.map(|it| english(words::hint(it, CanChange))),
        "findings": Vec::from_iter(words::all_findings(grading).iter().map(finding)),
        "remarks": Vec::from_iter(words::remarks(grading, CanChange).into_iter().map(english)),
        "reason": english(rows::headline(grading)),
    })
}

fn test(run: &Run) -> Value {
    json!({
        "name": run.test.name,
        "subtasks": subtask_numbers(&run.test.subtasks),
        "verdict": run.verdict.name(),
        "score": share(run.score(), 1),
        "message": run.message.as_str(),
        "cpu_seconds": run.usage.cpu.as_secs_f64(),
        "memory_mib": run.usage.mebibytes(),
    })
}

fn counterexample(run: &Run) -> Value {
    json!({
        "input": run.test.problem.to_string(),
        "expected": String::from_utf8_lossy(&answer_text(&run.test.problem)),
        "actual": String::from_utf8_lossy(&run.traces.output),
        "message": run.message.as_str(),
        "verdict": run.verdict.name(),
    })
}

fn finding(finding: &Finding) -> Value {
    let kind = match finding.kind {
        FindingKind::WrongFile => "wrong-file",
        FindingKind::RuntimeError => "runtime-error",
        FindingKind::Reasoning => "reasoning",
        FindingKind::Warning => "warning",
        FindingKind::Unstable => "unstable",
    };
    let message = english(finding.under(None));
    json!({"id": finding.id, "kind": kind, "message": message, "line": finding.line})
}

fn english(message: Message) -> String {
    message.to_string()
}
