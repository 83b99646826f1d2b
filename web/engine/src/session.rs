//! One input, and what the page asks about it.

use acoperire::{check, read_problem, Figure, Half, Interval, Job, Problem, Query, QueryReport};
use acoperire::{Locale, Segment, Solver};
use serde_json::{json, Value};

/// Beyond these, the answers would take a browser too long.
const MOST_QUERIES: usize = 100;
const MOST_SEGMENTS: usize = 1_000_000;
/// Up to this many intervals are handed over, with their cover, and have every K in their curve.
const SMALL: usize = 200;
const SAMPLES: u8 = 48;

pub struct Session {
    problem: Problem,
    solver: Solver,
}

pub struct Refusal {
    pub message: String,
    pub line: Option<u64>,
}

impl Session {
    pub fn read(text: &[u8], locale: Locale) -> Result<Session, Refusal> {
        let problem = read_problem(text).map_err(|error| Refusal {
            message: error.to_message().in_locale(locale).into(),
            line: error.line(),
        })?;
        let sizes = problem.queries().iter().map(|query| query.k().min(problem.intervals().len()));
        if sizes.len() > MOST_QUERIES || sizes.sum::<usize>() > MOST_SEGMENTS {
            let message = match locale {
                Locale::Romanian => format!(
                    "pagina primește cel mult {MOST_QUERIES} de întrebări, cu cel mult \
                     {MOST_SEGMENTS} de intervale de acoperire în total; comanda acoperire \
                     primește mai mult"
                ),
                _ => format!(
                    "this page takes up to {MOST_QUERIES} queries, with up to {MOST_SEGMENTS} \
                     covering intervals in all; the acoperire command takes more"
                ),
            };
            return Err(Refusal { message, line: None });
        }
        Ok(Session { solver: Solver::from(&problem), problem })
    }

    pub fn summary(&self) -> Value {
        let (intervals, queries) = (self.problem.intervals(), self.problem.queries());
        let ends = || Vec::from_iter(intervals.iter().map(|it| [it.start(), it.end()]));
        json!({
            "n": intervals.len(),
            "ks": Vec::from_iter(queries.iter().map(|query| query.k())),
            "intervals": self.is_small().then(ends),
        })
    }

    pub fn answer(&self, k: usize) -> Option<Value> {
        let query = Query::new(k).ok()?;
        let answer = self.solver.answer(query);
        let proof = self.solver.certificate(query);
        let shown = proof.intervals().iter().take(SMALL);
        Some(json!({
            "length": f64::from(answer.length()),
            "cover": ends(if self.is_small() { answer.cover() } else { &[] }),
            "proof": Vec::from_iter(shown.map(|it| [it.start(), it.end()])),
        }))
    }

    pub fn figure(&self, k: usize, width: u32, locale: Locale) -> Option<Value> {
        let figure = Figure::new(&self.solver, Query::new(k).ok()?).in_locale(locale);
        Some(json!({"svg": figure.svg(width), "proof": figure.proof()}))
    }

    pub fn sweep_from_right(&self, length: Half) -> Option<Value> {
        Some(json!(ends(&self.solver.sweep(length))))
    }

    /// It is the sweep from the right, seen in a mirror.
    pub fn sweep_from_left(&self, length: Half) -> Option<Value> {
        let given = self.problem.intervals();
        let top = given.iter().map(|interval| interval.end()).max()?;
        let mirrored = given.iter().flat_map(|it| Interval::new(top - it.end(), top - it.start()));
        let cover = ends(&Solver::new(mirrored.collect()).ok()?.sweep(length));
        let back = |&[left, right]: &[f64; 2]| json!([top as f64 - right, top as f64 - left]);
        Some(cover.iter().rev().map(back).collect())
    }

    /// The checker's verdict on `output`, as the answer to this one query.
    pub fn judge(&self, k: usize, output: &[u8], locale: Locale) -> Option<Value> {
        let queries = vec![Query::new(k).ok()?];
        let problem = Problem::new(self.problem.intervals().to_vec(), queries).ok()?;
        Some(verdict(&check(&problem, output).ok()?.queries()[0], locale))
    }

    /// The least length against K, from 1 to N.
    pub fn curve(&self) -> Option<Value> {
        let n = self.problem.intervals().len();
        let sampled =
            |nth: u8| (n as f64).powf(f64::from(nth) / f64::from(SAMPLES)).round() as usize;
        let mut ks: Vec<usize> =
            if self.is_small() { (1..=n).collect() } else { (0..=SAMPLES).map(sampled).collect() };
        ks.dedup();
        let queries = Vec::from_iter(ks.iter().flat_map(|&k| Query::new(k)));
        let lengths = self.solver.lengths(&queries).into_iter().map(f64::from);
        Some(ks.iter().zip(lengths).map(|(k, length)| json!({"k": k, "length": length})).collect())
    }

    pub fn answers(&self) -> Option<Value> {
        let mut text = Vec::new();
        Job::from(&self.problem).write_answers(&mut text).ok()?;
        Some(String::from_utf8(text).ok()?.into())
    }

    pub fn check(
        &self,
        output: &[u8],
        chosen: Option<usize>,
        width: u32,
        locale: Locale,
    ) -> Option<Value> {
        let report = check(&self.problem, output).ok()?;
        let drawn =
            chosen.filter(|&it| it < report.queries().len()).or(report.worst()).unwrap_or(0);
        let figure = Figure::against(&self.solver, &self.problem, output, drawn).ok()??;
        Some(json!({
            "score": report.score_message().in_locale(locale),
            "queries": Vec::from_iter(report.queries().iter().map(|it| verdict(it, locale))),
            "drawn": drawn,
            "line": report.queries()[drawn].line(),
            "svg": figure.in_locale(locale).svg(width),
        }))
    }

    fn is_small(&self) -> bool {
        self.problem.intervals().len() <= SMALL
    }
}

fn ends(cover: &[Segment]) -> Vec<[f64; 2]> {
    cover.iter().map(|segment| [segment.left().into(), segment.right().into()]).collect()
}

fn verdict(report: &QueryReport, locale: Locale) -> Value {
    json!({
        "k": report.query().k(),
        "verdict": report.verdict().name(),
        "share": report.verdict().share().to_string(),
        "words": report.verdict().in_words().in_locale(locale),
        "message": report.as_message().in_locale(locale),
    })
}
