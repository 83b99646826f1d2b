//! `--save` for a single program that is no student's in a record.

use crate::cli::files::{self, Output};
use crate::cli::style;
use crate::grade::record::{counterexample_contents, COUNTEREXAMPLE};
use crate::grade::Row;
use crate::system::error::Result;
use crate::system::names::first_free;
use std::path::{Path, PathBuf};

/// An earlier counterexample is replaced, unless it is among the `inputs` of this run.
pub fn save(row: &Row, root: &Path, inputs: &[PathBuf]) -> Result<()> {
    let is_input =
        |name: &&str| Output::File(root.join(name)).refuse_to_overwrite_any(inputs).is_err();
    let is_among_inputs = COUNTEREXAMPLE.iter().any(is_input);
    let names = first_free(COUNTEREXAMPLE, |name| !is_among_inputs || !root.join(name).exists());
    let paths = names.map(|name| root.join(name));
    let path = paths[0].display();
    let Some(run) = row.counted.run_to_save() else {
        if paths[0].is_file() {
            style::warn(&say!(
                "there is no counterexample now; {path} is an earlier one",
                "acum nu există niciun contraexemplu; {path} este unul mai vechi"
            ));
        }
        return Ok(());
    };
    if is_among_inputs {
        style::warn(&say!(
            "the earlier counterexample is among the tests, so this one is {path}",
            "contraexemplul anterior este printre teste, așa că acesta este {path}"
        ));
    }
    files::create_folder(root)?;
    let mut files = paths.into_iter().zip(counterexample_contents(run));
    files.try_for_each(|(path, bytes)| Output::File(path).save(bytes))
}
