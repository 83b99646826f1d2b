//! The language of the user's system.

/// Whether the locale for messages is Romanian.
#[cfg(not(windows))]
pub fn is_romanian() -> bool {
    let names = ["LC_ALL", "LC_MESSAGES", "LANG"].map(|it| std::env::var(it).unwrap_or_default());
    let chosen = names.iter().find(|name| !name.is_empty());
    chosen.is_some_and(|name| name.split(['_', '.', '@']).next() == Some("ro"))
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
