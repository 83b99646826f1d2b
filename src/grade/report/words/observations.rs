//! The words for what a program did. A hint is a question, and names more than one possibility.

use crate::grade::diagnose::{Caveat, Change, Condition, Observation, Observed};
use crate::message::Message;

pub fn title(observation: Observation) -> Message {
    match observation {
        Observation::RightAfter(Change::QueriesAlone) => {
            say!("wrong when there are several queries", "greșit când sunt mai multe întrebări")
        }
        Observation::RightAfter(Change::OtherOrder) => {
            say!("wrong in some orders of the intervals", "greșit la unele ordini ale intervalelor")
        }
        Observation::RightWhenever(condition) => wrong_outside(condition),
        Observation::RightUpToSize(most) => say!("wrong when N > {most}", "greșit când N > {most}"),
        Observation::OffByHalf => {
            say!("wrong lengths are off by 0.5", "lungimile greșite diferă cu 0.5")
        }
        Observation::SlowEvenWith { intervals } => say!(
            "out of time even with N = {intervals}",
            "timp depășit chiar și cu N = {intervals}"
        ),
        Observation::TimeGrowsWithAnswer => {
            say!("the time grows with the answer", "timpul crește odată cu răspunsul")
        }
        Observation::TimeGrowsAsSquare => say!("the time grows as N * N", "timpul crește ca N * N"),
        Observation::NeedsTime(_) => {
            say!(
                "right lengths, but too slow",
                "lungimile sunt corecte, dar programul este prea lent"
            )
        }
    }
}

fn wrong_outside(condition: Condition) -> Message {
    match condition {
        Condition::OneInterval => say!("wrong when N > 1", "greșit când N > 1"),
        Condition::AtMostTwoDisjoint => say!(
            "wrong when N > 2 or intervals meet",
            "greșit când N > 2 sau intervalele se intersectează"
        ),
        Condition::AtMostTwo => say!("wrong when N > 2", "greșit când N > 2"),
        Condition::KOne => say!("wrong when K > 1", "greșit când K > 1"),
        Condition::KAboveOne => say!("wrong when K = 1", "greșit când K = 1"),
        Condition::Disjoint => {
            say!("wrong when intervals meet", "greșit când intervalele se intersectează")
        }
        Condition::NotNested => say!("wrong on nested intervals", "greșit la intervale imbricate"),
        Condition::MidpointsDiffer => say!("wrong on equal midpoints", "greșit la mijloace egale"),
        Condition::MidpointsDecide => say!(
            "wrong when the longest interval decides",
            "greșit când decide cel mai lung interval"
        ),
        Condition::SmallCoordinates => {
            say!("wrong on large coordinates", "greșit la coordonate mari")
        }
    }
}

fn within(condition: Condition) -> Message {
    match condition {
        Condition::OneInterval => say!("N = 1", "N = 1"),
        Condition::AtMostTwoDisjoint => {
            say!("one interval, or two disjoint ones", "un interval sau cu două disjuncte")
        }
        Condition::AtMostTwo => say!("N = 1 or 2", "N = 1 sau 2"),
        Condition::KOne => say!("K = 1", "K = 1"),
        Condition::KAboveOne => say!("K > 1", "K > 1"),
        Condition::Disjoint => say!("disjoint intervals", "intervale disjuncte"),
        Condition::NotNested => say!("no interval inside another", "intervale neimbricate"),
        Condition::MidpointsDiffer => say!("distinct midpoints", "mijloace distincte"),
        Condition::MidpointsDecide => say!(
            "an answer above half of the longest interval",
            "răspunsul peste jumătate din cel mai lung interval"
        ),
        Condition::SmallCoordinates => say!("coordinates up to 100", "coordonate până la 100"),
    }
}

fn right_with(inputs: Message, caveats: &[Caveat]) -> Message {
    let scope = scope(caveats);
    if caveats.contains(&Caveat::Lengths) {
        return say!(
            "With {inputs}, its lengths were right in every run{scope}.",
            "Cu {inputs}, lungimile au fost corecte la fiecare rulare{scope}.",
            inputs,
            scope
        );
    }
    say!(
        "With {inputs}, it was right in every run{scope}.",
        "Cu {inputs}, a fost corect la fiecare rulare{scope}.",
        inputs,
        scope
    )
}

fn right_after(change: Change, caveats: &[Caveat]) -> Message {
    let scope = scope(caveats);
    let outcome = if caveats.contains(&Caveat::Lengths) {
        say!("got the right lengths", "au avut lungimile corecte")
    } else {
        say!("passed", "au trecut")
    };
    let how = match change {
        Change::QueriesAlone => {
            say!("when each query was asked alone", "cu fiecare întrebare pusă singură")
        }
        Change::OtherOrder => say!("in another order", "în altă ordine"),
    };
    say!(
        "Every failing input{scope} that was tried again {outcome} {how}.",
        "Toate testele greșite{scope} pe care le-am reluat {outcome} {how}.",
        scope,
        outcome,
        how
    )
}

/// The words that follow "run" or "input", and say which ones are meant. They start with a space.
pub fn scope(caveats: &[Caveat]) -> Message {
    let words = |caveat: &Caveat| match caveat {
        Caveat::Subtask(subtask) => {
            let number = subtask.number();
            say!(" of subtask {number}", " din subtaskul {number}")
        }
        Caveat::SmallCoordinates => {
            say!(" with coordinates up to 100", " cu coordonate până la 100")
        }
        Caveat::Lengths => Message::default(),
    };
    Message::joined(&Vec::from_iter(caveats.iter().map(words)), "")
}

pub fn text(Observed { observation, caveats }: &Observed) -> Vec<Message> {
    let mut sentences = vec![match observation {
        Observation::RightAfter(change) => right_after(*change, caveats),
        Observation::RightWhenever(condition) => right_with(within(*condition), caveats),
        Observation::RightUpToSize(most) => {
            right_with(say!("N up to {most}", "N până la {most}"), caveats)
        }
        Observation::TimeGrowsWithAnswer => say!(
            "This was seen with only four intervals.",
            "Se vede chiar și cu doar patru intervale."
        ),
        Observation::TimeGrowsAsSquare => say!(
            "Twice in a row, four times as many intervals took at least ten times as long.",
            "Când N crește de 4 ori, timpul crește de cel puțin 10 ori."
        ),
        Observation::NeedsTime(time) => {
            let seconds = time.as_secs_f64();
            say!(
                "The test below needs {seconds:.1} s.",
                "Testul de mai jos durează {seconds:.1} s."
            )
        }
        Observation::SlowEvenWith { .. } => {
            say!("So the program probably never ends.", "Probabil că programul nu se termină.")
        }
        Observation::OffByHalf => {
            let scope = scope(caveats);
            say!("This held in every run{scope}.", "Așa a fost la fiecare rulare{scope}.", scope)
        }
    }];
    sentences.extend(hint(*observation));
    sentences
}

fn hint(observation: Observation) -> Option<Message> {
    Some(match observation {
        Observation::RightAfter(Change::QueriesAlone) => say!(
            "Does a variable or a vector keep its old value, or is a query left out?",
            "O variabilă sau un vector își păstrează valoarea veche, sau sari peste o \
                 întrebare?"
        ),
        Observation::RightAfter(Change::OtherOrder) => say!(
            "Is a sort missing or incomplete, or does finding a minimum or a maximum depend \
                 on the order?",
            "Sortarea lipsește ori este incompletă, sau un minim ori un maxim depinde de \
                 ordine?"
        ),
        Observation::RightWhenever(Condition::SmallCoordinates) => say!(
            "Is a type too small or not exact, is a bound too low, or does a loop or an \
                 array grow with the coordinates?",
            "Un tip este prea mic ori inexact, o limită este prea mică, sau o buclă ori un \
                 vector crește odată cu coordonatele?"
        ),
        Observation::RightUpToSize(_) => say!(
            "Does an array have a fixed size, or is there a limit on N?",
            "Un vector este declarat prea mic, sau ai pus o limită pentru N?"
        ),
        Observation::OffByHalf => say!(
            "Does it come from the end of a search, a comparison, or rounding?",
            "Diferența vine de la sfârșitul căutării, de la o comparație sau de la o \
                 rotunjire?"
        ),
        Observation::SlowEvenWith { .. } => say!(
            "Does a loop never end, or are too many possibilities tried?",
            "O buclă nu se termină, sau încerci prea multe variante?"
        ),
        Observation::TimeGrowsWithAnswer => say!(
            "Does a loop go through every length, or every coordinate?",
            "O buclă trece prin toate lungimile sau prin toate coordonatele?"
        ),
        _ => return None,
    })
}
