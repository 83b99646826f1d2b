//! A short name for some content, which other content does not have.

use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

/// SHA-256, in hexadecimal.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Digest(pub String);

impl Digest {
    /// Of the parts, one after another.
    pub fn of(parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Digest {
        let hash = parts.into_iter().fold(Sha256::new(), Sha256::chain_update).finalize();
        Digest(hash.iter().map(|byte| format!("{byte:02x}")).collect())
    }
}
