//! The words for what a program did. A hint is a question, and names more than one possibility.

use crate::grade::diagnose::{Caveat, Change, Condition, Observation, Observed};
use crate::message::Message;

pub fn title(observation: Observation) -> Message {
    match observation {
        Observation::RightAfter(Change::QueriesAlone) => say!(
            "right when each query is asked alone",
            "corect când fiecare întrebare este pusă singură"
        ),
        Observation::RightAfter(Change::OtherOrder) => say!(
            "right when the same intervals come in another order",
            "corect când aceleași intervale vin în altă ordine"
        ),
        Observation::RightWhenever(condition) => whenever(condition),
        Observation::RightUpToSize(most) => {
            say!("right until N passes {most}", "corect până când N trece de {most}")
        }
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
            say!("right lengths, but too slow", "lungimi corecte, dar prea lent")
        }
    }
}

fn whenever(condition: Condition) -> Message {
    match condition {
        Condition::OneInterval => say!("right whenever N = 1", "corect când N = 1"),
        Condition::AtMostTwoDisjoint => say!(
            "right for one interval, or two disjoint ones",
            "corect pentru un interval sau pentru două disjuncte"
        ),
        Condition::AtMostTwo => say!("right whenever N is 1 or 2", "corect când N este 1 sau 2"),
        Condition::KOne => say!("right whenever K = 1", "corect când K = 1"),
        Condition::KAboveOne => say!("right whenever K > 1", "corect când K > 1"),
        Condition::Disjoint => say!(
            "right whenever the intervals are disjoint",
            "corect când intervalele sunt disjuncte"
        ),
        Condition::NotNested => say!(
            "right whenever no interval lies inside another",
            "corect când nu există intervale imbricate"
        ),
        Condition::MidpointsDiffer => {
            say!("right whenever all midpoints differ", "corect când toate mijloacele diferă")
        }
        Condition::MidpointsDecide => say!(
            "right whenever the answer is more than half of the longest interval",
            "corect când răspunsul este peste jumătate din cel mai lung interval"
        ),
        Condition::SmallCoordinates => say!(
            "right whenever the coordinates are at most 100",
            "corect când coordonatele sunt cel mult 100"
        ),
    }
}

pub fn text(Observed { observation, caveats }: &Observed) -> Vec<Message> {
    let mut sentences = vec![match observation {
        Observation::RightAfter(_) => say!(
            "This held for every failing input that was tried again.",
            "Așa a fost la toate testele greșite pe care le-am reluat."
        ),
        Observation::TimeGrowsWithAnswer => say!(
            "This was seen with only four intervals.",
            "Se vede chiar și cu doar patru intervale."
        ),
        Observation::TimeGrowsAsSquare => say!(
            "Twice in a row, four times as many intervals took at least ten times as long.",
            "De două ori la rând, cu de patru ori mai multe intervale a durat de cel puțin \
                 zece ori mai mult."
        ),
        Observation::NeedsTime(time) => {
            let seconds = time.as_secs_f64();
            say!(
                "The test below needs {seconds:.1} s.",
                "Testul de mai jos durează {seconds:.1} s."
            )
        }
        Observation::SlowEvenWith { .. } => say!("N can be 100000.", "N poate ajunge la 100000."),
        _ => say!("This held in every run.", "Așa a fost la fiecare rulare."),
    }];
    sentences.extend(caveats.iter().map(|&it| caveat(it)));
    sentences.extend(hint(*observation));
    sentences
}

pub fn caveat(caveat: Caveat) -> Message {
    match caveat {
        Caveat::Subtask(subtask) => {
            let number = subtask.number();
            say!(
                "Only inputs of subtask {number} are counted.",
                "Este vorba doar despre datele din subtaskul {number}."
            )
        }
        Caveat::SmallCoordinates => say!(
            "Coordinates above 100 are not counted.",
            "Nu am luat în calcul coordonatele peste 100."
        ),
        Caveat::Lengths => say!(
            "Only the lengths are counted, and not the covers.",
            "Am luat în calcul doar lungimile, nu și acoperirile."
        ),
    }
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
