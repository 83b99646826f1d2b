//! Any output gets a score, and only the right numbers get a full one.

#![no_main]

use acoperire::{check, read_problem, Job, Verdict};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    // A file is an input, a `|`, and an output.
    let Some(bar) = file.iter().position(|&byte| byte == b'|') else { return };
    let (input, output) = (&file[..bar], &file[bar + 1..]);
    let Ok(problem) = read_problem(input) else { return };
    let mut right = Vec::new();
    Job::from(&problem).write_answers(&mut right).unwrap();

    let report = check(&problem, output).unwrap();
    assert_eq!(report.queries().len(), problem.queries().len());
    let is_full = report.queries().iter().all(|query| query.verdict() == Verdict::Correct);
    if output.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace()) {
        assert_eq!(is_full, words(output) == words(&right));
    }
});

fn words(text: &[u8]) -> Vec<&[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).collect()
}
