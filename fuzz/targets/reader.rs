//! The tuned reader against the plain one, and then every answer against its own evidence.

#![no_main]

#[path = "../../tests/common/evidence.rs"]
mod evidence;

use acoperire::{read_problem, Job};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let tuned = read_problem(text).ok();
    if text.is_ascii() {
        // Only the plain reader takes a line that begins with a space.
        let indented = String::from_utf8_lossy(text).replace('\n', "\n ");
        assert_eq!(tuned, read_problem(indented.as_bytes()).ok());
    }
    if let Some(problem) = tuned {
        let mut written = Vec::new();
        Job::read(text).unwrap().write_answers(&mut written).unwrap();
        assert_eq!(written, evidence::proved_output(&problem).into_bytes());
    }
});
