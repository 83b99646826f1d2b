//! The ids of findings, which `tests/interface.txt` lists.

use crate::grade::compile::language::Bug;
use crate::grade::diagnose::tests::fake::mistaken;
use crate::grade::diagnose::tests::graded;
use crate::grade::diagnose::{CauseKind, Change, Condition, Format, Mistake, Misuse, Observation};
use crate::grade::report::json;
use strum::VariantNames;

#[test]
fn every_id_is_listed_once() {
    let others = [CauseKind::ExitCode.id(), CauseKind::WindowsFormat.id(), "unstable"];
    let seen = [Bug::VARIANTS, Misuse::VARIANTS, Format::VARIANTS, Mistake::VARIANTS, &others];
    let observed = [Observation::VARIANTS, Change::VARIANTS, Condition::VARIANTS];
    let mut ids = [seen.concat(), observed.concat()].concat();
    // These two take the id of their change or their condition.
    ids.retain(|id| !["right-after", "right-whenever"].contains(id));
    ids.sort();
    assert!(ids.windows(2).all(|pair| pair[0] != pair[1]));
    let lines = include_str!("../../../../tests/interface.txt").lines();
    assert_eq!(ids, Vec::from_iter(lines.filter_map(|line| line.strip_prefix("finding id "))));
}

#[test]
fn json_gives_a_finding_its_id() {
    let report = json::grading(&graded(&mistaken(&[Mistake::SortedByLeftEnd])));
    assert_eq!(report["findings"][0]["id"], "sorted-by-left-end");
}
