//! `result.json`: all that is kept of one student's result.

use super::seal::{self, EMPTY_SEAL};
use super::setup::Setup;
use super::work::KeptWork;
use crate::grade::class::Identity;
use crate::grade::report::named_cause::NamedCause;
use crate::grade::report::summary::Summary;
use crate::system::date::Date;
use crate::system::digest::Digest;
use crate::system::error::Result;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// A release that only adds keys keeps this number.
pub const FORMAT: u32 = 1;
const SUITE_OF_RELEASE_1_1: &str =
    "c42929ccc5f36503fef593a90c51f43190b383d1162617c1a7948a5d74e69a23";

/// Release 1.1 did not write the optional keys.
#[derive(Clone, Serialize, Deserialize)]
pub struct SavedResult {
    pub format: u32,
    /// The digest of this file. It comes early, so that no text of a user's can be taken for it.
    pub seal: Option<String>,
    #[serde(flatten)]
    pub summary: Summary,
    /// The way from the record to each folder or zip in which this student was found in a class.
    #[serde(default)]
    pub classes: BTreeSet<String>,
    /// The end of the source's path, from the student's own file or folder on, with `/` between its
    /// parts. It stays the same when the class is moved.
    pub path_in_class: String,
    #[serde(flatten)]
    pub setup: Setup,
    pub date: Option<Date>,
    /// The last total that differed from the present one.
    pub earlier_total: Option<f64>,
    pub work: Option<KeptWork>,
    pub work_sha256: Option<Digest>,
    /// The digest of the student's work in the last download. Release 1.2 did not write it either.
    pub download_sha256: Option<Digest>,
    /// The name of the report, among the `files`.
    pub report: String,
    /// The name of the student's page, among the `files`.
    pub page: Option<String>,
    /// What was written beside this file, and below it.
    pub files: BTreeMap<String, Digest>,
    /// False if the file is no longer as the grader wrote it.
    #[serde(skip)]
    pub is_unedited: bool,
}

#[derive(Deserialize)]
struct AnyFormat {
    format: u32,
}

impl SavedResult {
    pub fn parse(bytes: &[u8]) -> Result<SavedResult> {
        // Notepad may have added a byte-order mark.
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if serde_json::from_slice(bytes).is_ok_and(|any: AnyFormat| any.format > FORMAT) {
            fail!("a newer release has written it", "a fost scris de o versiune mai nouă");
        }
        let damaged = |why| say!("it is damaged ({why})", "este deteriorat ({why})");
        let mut result: SavedResult = serde_json::from_slice(bytes).map_err(damaged)?;
        result.is_unedited = seal::is_unbroken(&String::from_utf8_lossy(bytes));
        if result.summary.handed_in_as.is_none() {
            result.complete_from_release_1_1();
        }
        Ok(result)
    }

    /// Works out the keys that release 1.1 did not write, as far as its other keys tell them.
    fn complete_from_release_1_1(&mut self) {
        self.summary.handed_in_as = Some(self.identity_in_path());
        self.setup.tests.own_tests = self.setup.tests.tests_sha256.0 != SUITE_OF_RELEASE_1_1;
        if self.summary.reason.as_str().starts_with("compile error") {
            self.summary.causes.push(NamedCause::not_compiling());
        }
    }

    /// Release 1.1 kept the label of Moodle or Canvas only in the source's path.
    fn identity_in_path(&self) -> Identity {
        let name = &self.summary.name;
        let entry = self.path_in_class.split('/').next().unwrap_or_default();
        let is_its_label = |label: &Identity| {
            let numbered =
                format!("{}_{}", label.name, label.number.as_deref().unwrap_or_default());
            [&label.name, &numbered].contains(&name) || Identity::in_moodle_label(name).is_some()
        };
        Identity::in_label(entry).filter(is_its_label).unwrap_or_else(|| Identity::named(name))
    }

    pub fn to_json(&self) -> String {
        let unsealed = SavedResult { seal: Some(EMPTY_SEAL.into()), ..self.clone() };
        let json = serde_json::to_string_pretty(&unsealed).expect("its keys are strings");
        seal::sealed(&(json + "\n"))
    }

    /// The earlier mark to show beside a `new` total that takes the place of this result's.
    pub fn total_before(&self, new: Option<f64>) -> Option<f64> {
        [self.summary.total(), self.earlier_total].into_iter().flatten().find(|&it| Some(it) != new)
    }

    /// Whether nothing is lost if this takes the place of the `old` result.
    pub fn repeats(&self, old: &SavedResult) -> bool {
        old.is_unedited
            && self.work_sha256 == old.work_sha256
            && self.setup == old.setup
            && self.summary.marks == old.summary.marks
    }
}
