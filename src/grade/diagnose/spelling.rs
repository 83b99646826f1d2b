//! Numbers that stand for the right values, but are rounded or written wrongly.

use super::fault::Format;
use super::format::LEAST_OUTPUTS;
use super::mistakes::claims;
use super::mistakes::method::right_replies;
use crate::grade::run::Run;
use crate::judge::Score;
use crate::judge::Verdict::{self, Correct, MalformedCover, MalformedLength};
use crate::model::Half;

/// No right value has more significant digits.
const ALL_DIGITS: usize = 9;

/// A length or an end that a program has printed.
struct Printed {
    word: String,
    /// The doubled value that should stand there.
    right: i64,
    is_length: bool,
    /// The verdict on its query.
    verdict: Verdict,
}

/// How many significant digits a program prints, if these `runs` show that they are too few.
pub fn precision(runs: &[&Run]) -> Option<usize> {
    let failing = runs.iter().filter(|run| run.report.is_some() && run.shows_bug());
    let outputs = Vec::from_iter(failing.map(|run| numbers_of(run)));
    let numbers = || outputs.iter().flatten();
    let digits = numbers().map(Printed::digits).max().filter(|&most| most < ALL_DIGITS)?;
    // A single 10 for 10.5 may as well come from a wrong search. An exponent cannot, and nor can
    // a rounding that explains every failure.
    let is_shown = numbers().any(|number| number.has_exponent() && number.is_rounded_to(digits));
    let is_rounded = |output: &Vec<Printed>| {
        !output.is_empty() && output.iter().all(|number| number.is_rounded_to(digits))
    };
    let lose_digits = outputs.iter().filter(|output| output.iter().any(|it| !it.is_exact()));
    let explains_all = lose_digits.count() >= LEAST_OUTPUTS && outputs.iter().all(is_rounded);
    (is_shown || explains_all).then_some(digits)
}

/// What is wrong with a number that costs the run its points, though it stands for the right value.
pub fn fault(run: &Run, precision: Option<usize>) -> Option<Format> {
    let has_lost_all = run.score() == Score::ZERO;
    let malformed = if has_lost_all { MalformedLength } else { MalformedCover };
    let is_malformed = run.report.as_ref()?.queries().iter().any(|it| it.verdict() == malformed);
    if !is_malformed && precision.is_none() {
        return None;
    }
    let is_costly = |number: &&Printed| {
        if has_lost_all {
            number.is_length && !number.verdict.has_right_length()
        } else {
            !number.is_length && number.verdict != Correct
        }
    };
    numbers_of(run).iter().filter(is_costly).find_map(|number| number.fault(precision))
}

/// There are none unless the output has one answer for each query.
fn numbers_of(run: &Run) -> Vec<Printed> {
    let output = String::from_utf8_lossy(&run.traces.output);
    let claims = claims::read(&output);
    let Some(report) = run.report.as_ref().filter(|it| it.queries().len() == claims.len()) else {
        return Vec::new();
    };
    let mut numbers = Vec::new();
    let answers = claims.iter().zip(right_replies(&run.test.problem)).zip(report.queries());
    for ((claim, right), query) in answers {
        let verdict = query.verdict();
        let length = claim.length.into();
        numbers.push(Printed { word: length, right: right.length, is_length: true, verdict });
        let ends = right.cover.iter().flat_map(|it| [it.left, it.right]);
        for (&word, right) in claim.ends.iter().zip(ends) {
            numbers.push(Printed { word: word.into(), right, is_length: false, verdict });
        }
    }
    numbers
}

impl Printed {
    fn fault(&self, precision: Option<usize>) -> Option<Format> {
        // A program may round in only one of its branches, so an exponent speaks for itself.
        let digits = precision.or(self.has_exponent().then(|| self.digits()));
        let is_rounded = digits.is_some_and(|it| it < ALL_DIGITS && self.is_rounded_to(it));
        if self.word == Half::from_doubled(self.right).to_string() {
            None
        } else if is_rounded && (self.has_exponent() || !self.is_exact()) {
            Some(Format::Exponent)
        } else {
            self.is_exact().then_some(Format::Misspelt)
        }
    }

    fn is_exact(&self) -> bool {
        claims::value(&self.word) == self.right
    }

    fn has_exponent(&self) -> bool {
        self.word.contains(['e', 'E'])
    }

    fn digits(&self) -> usize {
        let mantissa = self.word.chars().take_while(|letter| !"eE".contains(*letter));
        mantissa.filter(char::is_ascii_digit).skip_while(|&digit| digit == '0').count()
    }

    /// A tie may go either way, since the libraries of Linux and Windows differ there.
    fn is_rounded_to(&self, digits: usize) -> bool {
        let Some(doubled) = claims::doubled(&self.word) else { return false };
        let whole_digits = (self.right.abs() / 2).checked_ilog10().map_or(0, |power| power + 1);
        // The values are doubled, so they may differ by one unit of the last digit, and not by half.
        let dropped = whole_digits.checked_sub(digits as u32);
        let most_error = dropped.map_or(0, |dropped| 10_u32.pow(dropped));
        (doubled - self.right as f64).abs() <= most_error.into()
    }
}
