//! A run that is killed while it replaces a result.

use super::{files_in, write, Command};
use crate::grade::record::folder::{finish_replacing, Folder};
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// A kill may come after any of the steps that follow the deciding rename.
#[test]
fn the_next_run_finishes_a_change_that_was_cut_off() {
    let scratch = TempDir::new().unwrap();
    let [old, new] = [1, 2].map(|version| {
        let [work, root] =
            ["Ana", "record"].map(|it| scratch.path().join(version.to_string()).join(it));
        write(&work.join("main.c"), version.to_string());
        let save = Some(root.clone());
        Command { arguments: vec![work], save, ..Command::default() }.run().unwrap();
        files_in(&root.join("Ana"))
    });
    let (result, next) = (Path::new("result.json"), Path::new(".acoperire-next"));
    let others = Vec::from_iter(new.keys().filter(|name| *name != result));
    assert!(others.len() > 1 && old.keys().eq(new.keys()));
    for done in 0..=2 * others.len() + 1 {
        let folder = scratch.path().join(format!("cut-{done}"));
        old.iter().for_each(|(name, bytes)| write(&folder.join(name), bytes));
        new.iter().for_each(|(name, bytes)| write(&folder.join(next).join(name), bytes));
        others.iter().take(done).for_each(|name| fs::remove_file(folder.join(name)).unwrap());
        let moved = [result].into_iter().chain(others.iter().map(|it| it.as_path()));
        for name in moved.take(done.saturating_sub(others.len())) {
            fs::rename(folder.join(next).join(name), folder.join(name)).unwrap();
        }
        // A plan may not finish the change, so it must see the new work in every state.
        let (student, _) = Folder::read(folder.clone()).work().unwrap();
        assert_eq!(student.versions[0].solution.as_ref().unwrap().bytes, b"2");
        finish_replacing(&folder).unwrap();
        assert!(files_in(&folder) == new, "{done}");
    }
}
