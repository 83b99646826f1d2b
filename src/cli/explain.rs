//! `acoperire explain`

use super::files::{self, Input, Output};
use super::json::{AnswerList, JsonAnswer};
use super::{locale, style, Status};
use crate::grade::INPUT_FILE;
use crate::model::{Limits, Problem, Query};
use crate::solve::{Certificate, Solver};
use crate::system::error::Result;
use crate::system::names::has_ending;
use crate::text::read_problem;
use crate::tools::explain::{attempts, explain, svg, terminal, Attempt, Explanation, FULL_WIDTH};
use serde::Serialize;

/// Every query of a contest input is drawn.
const MOST_PANELS: usize = Limits::CONTEST.queries as usize;

/// Draw the answer, and prove that no better one exists
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire explain example.in -k 2
  acoperire explain example.in --against my.out
  acoperire explain example.in --svg figure.svg")]
pub struct Args {
    /// The input file, or - for standard input
    #[arg(value_name = "IN", default_value = INPUT_FILE)]
    input: Input,
    /// `check` takes an output in this place, so a student may give one here too.
    #[arg(hide = true)]
    misplaced_output: Option<Input>,
    /// Explain this K instead of the file's queries
    #[arg(short, value_parser = query)]
    k: Option<Query>,
    /// Draw a contestant's output beside the right cover
    #[arg(long, value_name = "OUT")]
    against: Option<Input>,
    /// Write a figure to this file instead of drawing in the terminal
    #[arg(long, value_name = "FILE")]
    svg: Option<Output>,
    /// Write one JSON object, with every proof in full
    #[arg(long)]
    json: bool,
}

fn query(text: &str) -> Result<Query, Box<dyn std::error::Error + Send + Sync>> {
    Ok(Query::new(text.parse()?)?)
}

pub fn run(args: &Args) -> Result<Status> {
    if let Some(output) = &args.misplaced_output {
        let input = &args.input;
        fail!(
            "explain takes one input; to draw an output beside it, use: acoperire explain {input} \
             --against {output}",
            "explain primește un singur fișier de intrare; ca să desenezi și un rezultat, folosește: \
             acoperire explain {input} --against {output}"
        );
    }
    let inputs = || std::iter::once(&args.input).chain(&args.against);
    files::one_standard_input(inputs())?;
    if let Some(figure) = &args.svg {
        inputs().try_for_each(|input| figure.refuse_to_overwrite(input))?;
        if let Output::File(path) = figure {
            if path.extension().is_some() && !has_ending(path, &["svg"]) {
                let figure = path.display();
                style::warn(&say!(
                    "{figure} will hold an SVG picture, which opens only under a name that ends in .svg",
                    "{figure} va conține o imagine SVG, care se deschide doar cu un nume terminat în .svg"
                ));
            }
        }
        if args.json && *figure == Output::Standard {
            fail!(
                "--json and --svg cannot share standard output",
                "--json și --svg nu pot scrie amândouă pe ecran"
            );
        }
    }
    let problem = args.input.read(read_problem)?;
    let (queries, attempts) = chosen(args, &problem)?;
    let note = (queries.len() > MOST_PANELS).then(|| {
        let all = queries.len();
        say!(
            "Only the first {MOST_PANELS} of {all} queries are drawn; choose another with \
                 -k.",
            "Sunt desenate doar primele întrebări ({MOST_PANELS} din {all}); alege alta cu \
                 -k."
        )
    });
    let locale = locale::of_reports();
    let solver = Solver::from(&problem);
    let wanted = if args.json { queries.len() } else { queries.len().min(MOST_PANELS) };
    let mut explanations = explain(&solver, &queries[..wanted], attempts);
    let drawn: Vec<_> = explanations.by_ref().take(MOST_PANELS).collect();

    if let Some(figure) = &args.svg {
        figure.save(svg(&drawn, note.as_ref(), FULL_WIDTH, locale))?;
    }
    if args.json {
        Output::Standard.write(|out| {
            let mut list = AnswerList::begin(out)?;
            drawn
                .into_iter()
                .chain(explanations)
                .try_for_each(|one| list.push(&Explained::from(&one)))?;
            list.end()
        })?;
    } else if args.svg.is_none() {
        style::print(|out| {
            write!(out, "{}", terminal(&drawn, style::width(), locale))?;
            note.iter().try_for_each(|note| writeln!(out, "{}", note.in_locale(locale)))
        })?;
    }
    Ok(Status::DONE)
}

/// The queries to explain, and the attempts at them.
fn chosen(args: &Args, problem: &Problem) -> Result<(Vec<Query>, Vec<Attempt>)> {
    let Some(output) = &args.against else {
        return Ok((args.k.map_or_else(|| problem.queries().to_vec(), |k| vec![k]), Vec::new()));
    };
    if let Some(k) = args.k.filter(|k| !problem.queries().contains(k)) {
        let (input, k) = (&args.input, k.k());
        fail!(
            "{input} has no query with K = {k}, so {output} cannot answer it",
            "{input} nu are nicio întrebare cu K = {k}, deci {output} nu îi poate răspunde"
        );
    }
    let is_wanted = |index: usize| args.k.is_none_or(|k| problem.queries()[index] == k);
    let attempts = output.read(|output| attempts(problem, output, is_wanted, MOST_PANELS))?;
    Ok((attempts.iter().map(|attempt| attempt.report.query()).collect(), attempts))
}

#[derive(Serialize)]
struct Explained {
    #[serde(flatten)]
    answer: JsonAnswer,
    certificate: JsonCertificate,
    #[serde(skip_serializing_if = "Option::is_none")]
    against: Option<serde_json::Value>,
}

#[derive(Serialize)]
struct JsonCertificate {
    kind: &'static str,
    intervals: Vec<[i64; 2]>,
}

impl From<&Explanation<'_>> for Explained {
    fn from(explanation: &Explanation<'_>) -> Self {
        let kind = match explanation.certificate {
            Certificate::LongInterval(_) => "long-interval",
            Certificate::Spread(_) => "spread",
        };
        let intervals =
            explanation.certificate.intervals().iter().map(|i| [i.start(), i.end()]).collect();
        Explained {
            answer: JsonAnswer::from(&explanation.answer),
            certificate: JsonCertificate { kind, intervals },
            against: explanation
                .attempt
                .as_ref()
                .map(|attempt| super::json::verdict(&attempt.report)),
        }
    }
}
