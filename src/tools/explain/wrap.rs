//! Line breaks for sentences that are full of numbers.

/// Breaks `text` into lines, but never inside a word, an interval or an equation.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    let mut depth = 0;
    let glue = |character| {
        depth += i32::from(character == '[') - i32::from(character == ']');
        if character == ' ' && depth > 0 {
            '\u{a0}'
        } else {
            character
        }
    };
    let glued = text.chars().map(glue).collect::<String>().replace(" = ", "\u{a0}=\u{a0}");
    let options = textwrap::Options::new(columns)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    let mut lines = Vec::new();
    for line in textwrap::wrap(&glued, &options) {
        // An interval that is wider than a whole line must be broken after all.
        let line = line.replace('\u{a0}', " ");
        lines.extend(textwrap::wrap(&line, &options).into_iter().map(String::from));
    }
    lines
}
