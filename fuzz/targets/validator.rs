//! A valid input is readable, and has exactly the bytes that the library writes for it.

#![no_main]

use acoperire::{read_problem, validate};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let validation = validate(text).unwrap();
    if validation.is_valid() {
        assert_eq!(read_problem(text).unwrap().to_string().as_bytes(), text);
        assert!(!validation.subtasks().is_empty());
    }
});
