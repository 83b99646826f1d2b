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

/// The name in small letters, as it is typed on an English keyboard.
pub fn without_diacritics(name: &str) -> String {
    folded(name).replace(['ă', 'â'], "a").replace('î', "i").replace('ș', "s").replace('ț', "t")
}

/// The same for two names that differ only in their diacritics and the order of their words.
pub fn sorted_words(name: &str) -> Vec<String> {
    let name = without_diacritics(name);
    let words = name.split(|letter: char| !letter.is_alphanumeric()).filter(|it| !it.is_empty());
    let mut words = Vec::from_iter(words.map(String::from));
    words.sort();
    words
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
