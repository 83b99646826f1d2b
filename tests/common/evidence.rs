//! Answers, checked by the definition and by their certificates.

use acoperire::{Answer, Certificate, Interval, Problem, Solver};
use std::collections::HashSet;

/// The output file, once each answer in it has been proved right.
pub fn proved_output(problem: &Problem) -> String {
    let solver = Solver::from(problem);
    let given = problem.intervals().iter().copied().collect();
    let mut text = String::new();
    for answer in solver.answers(problem.queries()) {
        verify_cover(problem.intervals(), &answer);
        verify_certificate(&given, &answer, &solver.certificate(answer.query()));
        text += &format!("{}\n{}\n", answer.length(), answer.cover().len());
        text.extend(
            answer.cover().iter().map(|part| format!("{} {}\n", part.left(), part.right())),
        );
    }
    text
}

/// The cover is valid by the definition, and each segment is forced by a midpoint of its own.
fn verify_cover(given: &[Interval], answer: &Answer) {
    let (cover, length) = (answer.cover(), answer.length().doubled());
    assert!(cover.len() <= answer.query().k());
    assert!(cover.iter().all(|part| part.right().doubled() - part.left().doubled() == length));
    assert!(cover.windows(2).all(|pair| pair[0].right() < pair[1].left()));
    let mut forced = vec![false; cover.len()];
    for interval in given {
        let (start, end) = (2 * interval.start(), 2 * interval.end());
        let place = cover.partition_point(|part| 2 * part.right().doubled() < start + end);
        let (left, right) = (cover[place].left().doubled(), cover[place].right().doubled());
        assert!(2 * (right.min(end) - left.max(start)) >= end - start, "{interval} is uncovered");
        forced[place] |= 2 * right == start + end;
    }
    assert!(!forced.contains(&false));
}

fn verify_certificate(given: &HashSet<Interval>, answer: &Answer, certificate: &Certificate) {
    let length = answer.length().doubled();
    assert!(certificate.intervals().iter().all(|interval| given.contains(interval)));
    match certificate {
        Certificate::LongInterval(long) => assert_eq!(long.end() - long.start(), length),
        Certificate::Spread(spread) => {
            assert_eq!(spread.len(), answer.query().k() + 1);
            let sum = |interval: Interval| interval.start() + interval.end();
            assert!(spread.windows(2).all(|pair| sum(pair[1]) - sum(pair[0]) >= length));
        }
        other => panic!("unknown certificate {other:?}"),
    }
}
