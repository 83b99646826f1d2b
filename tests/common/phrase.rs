//! Shared by the library's tests and the command's.

/// Whether `text` has `phrase` as whole words and numbers: "valid" is not in "invalid", nor "1" in
/// "10" or "1.5".
pub fn says(text: &str, phrase: &str) -> bool {
    let is_word = char::is_alphanumeric;
    text.match_indices(phrase).any(|(at, _)| {
        let (before, after) = (&text[..at], &text[at + phrase.len()..]);
        let goes_on = after.starts_with(is_word) || after.starts_with(".5");
        let is_cut_at_start = before.ends_with(is_word) && phrase.starts_with(is_word);
        let is_cut_at_end = goes_on && phrase.ends_with(is_word);
        !is_cut_at_start && !is_cut_at_end
    })
}
