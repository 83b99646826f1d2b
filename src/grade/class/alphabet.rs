//! The letters of the Romanian alphabet: their order, and their spellings.

const ALPHABET: &str = "aăâbcdefghiîjklmnopqrsștțuvwxyz";
/// Other spellings of its letters: with a cedilla, in two parts as macOS has them, and the accented
/// letters of Hungarian and German names, which go with their plain ones.
const SPELLINGS: [(&str, &str); 11] = [
    ("ă", "a\u{306}"),
    ("â", "a\u{302}"),
    ("î", "i\u{302}"),
    ("ș", "ş s\u{326} s\u{327}"),
    ("ț", "ţ t\u{326} t\u{327}"),
    ("a", "á ä"),
    ("e", "é"),
    ("i", "í"),
    ("o", "ó ö ő"),
    ("u", "ú ü ű"),
    ("", "\u{301} \u{308} \u{30b}"),
];

/// The name in small letters, each in its one spelling.
pub fn folded(name: &str) -> String {
    let mut name = name.to_lowercase();
    for (letter, others) in SPELLINGS {
        for other in others.split(' ') {
            name = name.replace(other, letter);
        }
    }
    name
}

/// A key to sort names by. Digits and signs come before the letters.
pub fn key(name: &str) -> Vec<u32> {
    let rank = |own: char| match ALPHABET.chars().position(|letter| letter == own) {
        Some(place) => 128 + place as u32,
        None if own.is_ascii() => own.into(),
        None => 128 + u32::from(own),
    };
    folded(name).chars().map(rank).collect()
}
