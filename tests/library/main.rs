//! The library, through its public interface alone.

mod checking;
mod conveniences;
#[path = "../common/evidence.rs"]
mod evidence;
mod exhaustive;
mod out_of_step;
#[path = "../common/phrase.rs"]
mod phrase;
mod reading;
mod solving;
mod support;
mod validating;
