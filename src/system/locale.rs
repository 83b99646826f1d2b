//! The language of the user's system.

/// Whether the language for messages is Romanian. As in gettext, the list in `LANGUAGE` comes before
/// the locale, unless that is C.
#[cfg(not(windows))]
pub fn is_romanian() -> bool {
    fn language(name: &str) -> &str {
        name.split(['_', '.', '@']).next().unwrap_or_default()
    }
    let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable);
    let Some(locale) = locale.filter(|it| !["C", "POSIX"].contains(&language(it))) else {
        return false;
    };
    let wishes = variable("LANGUAGE").unwrap_or(locale);
    wishes.split(':').map(language).find(|it| ["en", "ro"].contains(it)) == Some("ro")
}

/// Whether the menus or the regional format are Romanian. Many Romanian computers show English menus.
#[cfg(windows)]
#[allow(unsafe_code)]
pub fn is_romanian() -> bool {
    use windows_sys::Win32::Globalization::{GetUserDefaultLangID, GetUserDefaultUILanguage};
    /// The low ten bits of an identifier give the language, and the others the country.
    const LANGUAGE_BITS: u16 = 0x3ff;
    const ROMANIAN: u16 = 0x18;
    // SAFETY: these calls take no arguments, and only return a number.
    let identifiers = unsafe { [GetUserDefaultUILanguage(), GetUserDefaultLangID()] };
    identifiers.iter().any(|identifier| identifier & LANGUAGE_BITS == ROMANIAN)
}
