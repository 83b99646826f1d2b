//! The outcome of checking an output.

use super::Score;
use crate::message::Message;
use crate::model::Query;
use crate::text::ascii;

/// How one query was answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// The least length and the smallest cover: the query's whole share.
    Correct,
    /// A valid cover, but not the smallest: 75%.
    NotSmallest,
    /// Intervals that are no valid cover: 75%.
    InvalidCover,
    /// The count is 0: 75%.
    CoverOmitted,
    /// The cover is misspelt, cut short or, for the last query, followed by more text: 75%.
    MalformedCover,
    /// A shorter length works. The whole test scores 0.
    LengthTooLong,
    /// No cover has this length. The whole test scores 0.
    LengthImpossible,
    /// The length is misspelt. The whole test scores 0.
    MalformedLength,
    /// The length is not there, or an earlier fault hides it. The whole test scores 0.
    MissingLength,
}

impl Verdict {
    /// A fixed name for programs to read, such as `not-smallest`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::NotSmallest => "not-smallest",
            Self::InvalidCover => "invalid-cover",
            Self::CoverOmitted => "cover-omitted",
            Self::MalformedCover => "malformed-cover",
            Self::LengthTooLong => "length-too-long",
            Self::LengthImpossible => "length-impossible",
            Self::MalformedLength => "malformed-length",
            Self::MissingLength => "missing-length",
        }
    }

    /// The verdict in a few words, in every language.
    pub fn in_words(self) -> Message {
        match self {
            Self::Correct => say!("right", "corect"),
            Self::NotSmallest => say!("cover not the smallest", "acoperirea nu este minimă"),
            Self::InvalidCover => say!("invalid cover", "acoperirea nu este validă"),
            Self::CoverOmitted => say!("cover omitted", "acoperirea lipsește"),
            Self::MalformedCover => say!("malformed cover", "acoperire scrisă greșit"),
            Self::LengthTooLong => say!("length too long", "lungime prea mare"),
            Self::LengthImpossible => say!("length too short", "lungime prea mică"),
            Self::MalformedLength => say!("malformed length", "lungime scrisă greșit"),
            Self::MissingLength => say!("missing length", "lungimea lipsește"),
        }
    }

    /// Whether the length was right. One query without it costs the whole test.
    pub fn has_right_length(self) -> bool {
        use Verdict::*;
        matches!(self, Correct | NotSmallest | InvalidCover | CoverOmitted | MalformedCover)
    }

    /// How much of its query's share this earns, if every length in the test is right.
    pub fn share(self) -> Score {
        match self {
            Verdict::Correct => Score::FULL,
            _ if self.has_right_length() => Score::LENGTH_ONLY,
            _ => Score::ZERO,
        }
    }
}

/// The verdict on one query, with its reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QueryReport {
    pub(super) query: Query,
    pub(super) verdict: Verdict,
    pub(super) message: Message,
    in_ascii: String,
    line: Option<u64>,
}

impl QueryReport {
    pub(super) fn new(query: Query, verdict: Verdict, message: Message, line: u64) -> QueryReport {
        let line = (verdict != Verdict::Correct).then_some(line);
        QueryReport { query, verdict, in_ascii: ascii(message.as_str()), message, line }
    }

    /// The query that was judged.
    pub fn query(&self) -> Query {
        self.query
    }

    /// How it was answered.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The line of the output at which the answer first departs from the right one, or at which the
    /// output goes out of step. It counts from 1, and there is none for a correct answer.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The reason, for people: one line of printable ASCII. Its wording may change.
    pub fn message(&self) -> &str {
        &self.in_ascii
    }

    /// The same in every language, with the letters of a quoted word as they are.
    pub fn as_message(&self) -> &Message {
        &self.message
    }
}

/// The verdicts on a whole output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(super) queries: Vec<QueryReport>,
    /// From this query on, what was read as a cover may not be one.
    pub(crate) first_misread: Option<usize>,
}

impl Report {
    /// One report for each query, in order.
    pub fn queries(&self) -> &[QueryReport] {
        &self.queries
    }

    /// 0 if any length is wrong; otherwise the mean of 1 for each correct query and 3/4 for each
    /// of the others.
    pub fn score(&self) -> Score {
        if !self.queries.iter().all(|query| query.verdict.has_right_length()) {
            return Score::ZERO;
        }
        Score::mean(self.queries.iter().map(|query| (query.verdict.share(), 1)))
    }

    /// The reason that matters most, with its query: one line of printable ASCII.
    pub fn summary(&self) -> String {
        ascii(self.main_reason().as_str())
    }

    pub(crate) fn main_reason(&self) -> Message {
        match self.worst() {
            Some(index) => self.describe(index),
            None => say!(
                "every length is the least and every cover the smallest",
                "toate lungimile și toate acoperirile sunt minime"
            ),
        }
    }

    /// The score as a sentence, in every language.
    pub fn score_message(&self) -> Message {
        match self.score() {
            Score::ZERO => say!(
                "Score: 0% (a test scores only if every length is right)",
                "Punctaj: 0% (un test ia puncte doar dacă toate lungimile sunt corecte)"
            ),
            score => say!("Score: {score}", "Punctaj: {score}"),
        }
    }

    pub(crate) fn describe(&self, index: usize) -> Message {
        let QueryReport { query, message, .. } = &self.queries[index];
        let (nth, k) = (index + 1, query.k());
        say!("query {nth} (K = {k}): {message}", "întrebarea {nth} (K = {k}): {message}", message)
    }

    /// The index of the query that [`summary`](Self::summary) speaks of: the first that costs the
    /// whole test, or else the first that loses anything. A cover that was left out on purpose is
    /// the last to be named.
    pub fn worst(&self) -> Option<usize> {
        let faults = self.queries.iter().enumerate().filter(|(_, q)| q.verdict != Verdict::Correct);
        let mildness =
            |verdict: Verdict| (verdict.has_right_length(), verdict == Verdict::CoverOmitted);
        faults.min_by_key(|(_, query)| mildness(query.verdict)).map(|(index, _)| index)
    }
}
