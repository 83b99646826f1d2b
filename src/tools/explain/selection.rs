//! What to draw: everything for a small input, and the places that matter for a large one.

use super::Explanation;
use crate::judge::{Span, Spot};
use crate::message::Message;
use crate::model::Interval;
use crate::solve::Certificate;
use crate::text::{counted, Tenths};
use std::ops::RangeInclusive;

/// Up to this many given intervals are all drawn.
const MOST_DRAWN: usize = 30;
/// How many other intervals a close-up shows around those that it is about.
const BYSTANDERS: usize = 5;
const MOST_SEGMENTS_CLOSE_UP: usize = 8;

/// The content of one number line.
pub struct Scene {
    pub caption: Option<Message>,
    /// What a close-up is about; the whole line otherwise.
    pub window: RangeInclusive<Tenths>,
    pub given: Vec<Interval>,
    /// A stretch of the certificate, all of it among `given`.
    pub proof: Vec<Interval>,
    pub cover: Vec<Span>,
    pub attempt: Vec<Span>,
}

impl Span {
    /// From its lower end to its higher, even if it was written reversed.
    pub(super) fn extent(self) -> RangeInclusive<Tenths> {
        self.left.min(self.right)..=self.left.max(self.right)
    }
}

impl Explanation<'_> {
    pub(super) fn is_large(&self) -> bool {
        self.given.len() > MOST_DRAWN
    }

    pub(super) fn cover(&self) -> impl Iterator<Item = Span> + '_ {
        self.answer.cover().iter().map(|&segment| segment.into())
    }

    pub(super) fn attempted_cover(&self) -> &[Span] {
        self.attempt.as_ref().map_or(&[], |attempt| &attempt.cover.spans)
    }

    pub(super) fn spot(&self) -> Option<Spot> {
        self.attempt.as_ref()?.spot
    }

    /// Says so if some of the intervals that the output announces are in no picture.
    pub(super) fn unread(&self) -> Option<Message> {
        let cover = &self.attempt.as_ref()?.cover;
        let missing = cover.count - cover.readable;
        let unread = counted(missing, "is", "are");
        let all = count!(cover.count, "interval", "intervals", "interval", "intervale");
        (missing > 0).then(|| {
            say!(
                "Of the output's {all}, {unread} missing or unreadable, and left out of the picture.",
                "Nu apar în desen intervalele care lipsesc sau nu pot fi citite: {missing} din {all}.",
                all
            )
        })
    }

    pub(super) fn scenes(&self) -> Vec<Scene> {
        if self.is_large() {
            self.mistake_close_up().into_iter().chain([self.proof_close_up()]).collect()
        } else {
            vec![self.everything()]
        }
    }

    fn everything(&self) -> Scene {
        let readable = self.attempt.as_ref().map_or(0, |attempt| attempt.cover.readable);
        let attempt = self.around_mistake(self.attempted_cover().to_vec(), MOST_DRAWN);
        let caption = ((attempt.len() as u64) < readable).then(|| {
            let drawn = attempt.len();
            say!(
                "The picture has {drawn} of the output's {readable} intervals; the covered \
                 parts count the others too.",
                "Desenul arată {drawn} din cele {readable} ale programului; părțile acoperite \
                 țin cont de toate intervalele."
            )
        });
        let proof = self.certificate.intervals().to_vec();
        Scene {
            caption,
            window: Tenths(i64::MIN)..=Tenths(i64::MAX),
            given: self.given.to_vec(),
            proof,
            cover: self.cover().collect(),
            attempt,
        }
    }

    fn proof_close_up(&self) -> Scene {
        let (subject, proof) = match &self.certificate {
            Certificate::LongInterval(long) => (
                say!("the interval that forces the length", "intervalul care impune lungimea"),
                vec![*long],
            ),
            Certificate::Spread(spread) => {
                // The narrowest gap is exactly the length, or else the length would not work.
                let gap = |after: &usize| {
                    spread[*after].midpoint().doubled() - spread[after - 1].midpoint().doubled()
                };
                let after = (1..spread.len()).min_by_key(gap).unwrap_or(1);
                (
                    say!(
                        "two midpoints that force the length",
                        "două mijloace care impun lungimea"
                    ),
                    spread[after - 1..=after].to_vec(),
                )
            }
        };
        let window = Span::from(proof[0]).left..=Span::from(proof[proof.len() - 1]).right;
        Scene { proof: proof.clone(), ..self.close_up(subject, window, proof) }
    }

    fn mistake_close_up(&self) -> Option<Scene> {
        Some(match self.spot()? {
            Spot::Uncovered(interval) => self.close_up(
                say!("the uncovered interval", "intervalul neacoperit"),
                Span::from(interval).extent(),
                vec![interval],
            ),
            Spot::Claimed(index, span) => {
                let mut scene = self.close_up(
                    say!("the output's first mistake", "prima greșeală din răspuns"),
                    span.extent(),
                    Vec::new(),
                );
                // What should stand in its place, however far away that is.
                let counterpart =
                    self.cover().nth(index as usize).filter(|it| !scene.cover.contains(it));
                scene.cover.extend(counterpart);
                scene
            }
        })
    }

    fn close_up(
        &self,
        subject: Message,
        window: RangeInclusive<Tenths>,
        mut given: Vec<Interval>,
    ) -> Scene {
        let meets = |segment: &Span| {
            let extent = segment.extent();
            extent.start() <= window.end() && window.start() <= extent.end()
        };
        let is_inside = |interval: &&Interval| window.contains(&interval.midpoint().into());
        let mut inside: Vec<Interval> = self.given.iter().filter(is_inside).copied().collect();
        let count = inside.len();
        inside.retain(|interval| !given.contains(interval));
        inside.sort_unstable_by_key(|&interval| (interval.midpoint(), interval));
        let stride = inside.len().div_ceil(BYSTANDERS).max(1);
        given.extend(inside.iter().skip(stride / 2).step_by(stride));

        let mut cover: Vec<Span> = self.cover().filter(meets).collect();
        let attempt: Vec<Span> = self.attempted_cover().iter().copied().filter(meets).collect();
        let (from, to, drawn) = (window.start(), window.end(), given.len());
        let mut caption = vec![
            say!("Close-up of {subject}, from {from} to {to}.", "Detaliu de la {from} la {to}: {subject}.", subject),
            match count {
                0 => say!("No given interval is centred there; all others are left out.", "Niciun interval dat nu are mijlocul aici, iar celelalte nu apar."),
                _ => say!(
                    "Given intervals centred there: {count}, of which {drawn} drawn; all others are left out.",
                    "Intervale date cu mijlocul aici: {count}, dintre care desenate: {drawn}. Celelalte nu apar."
                ),
            },
        ];
        if cover.len().max(attempt.len()) > MOST_SEGMENTS_CLOSE_UP {
            caption.push(say!(
                "So are covering intervals past {MOST_SEGMENTS_CLOSE_UP} a lane.",
                "Numărul de intervale de acoperire pe un rând este limitat la {MOST_SEGMENTS_CLOSE_UP}."
            ));
        }
        cover.truncate(MOST_SEGMENTS_CLOSE_UP);
        let attempt = match self.faulty_span().filter(meets) {
            Some(_) => self.around_mistake(attempt, MOST_SEGMENTS_CLOSE_UP),
            None => attempt.into_iter().take(MOST_SEGMENTS_CLOSE_UP).collect(),
        };
        Scene {
            caption: Some(Message::joined(&caption, " ")),
            given,
            proof: Vec::new(),
            cover,
            attempt,
            window,
        }
    }

    /// At most `most` of `spans`, with the faulty one among them.
    fn around_mistake(&self, mut spans: Vec<Span>, most: usize) -> Vec<Span> {
        // Of a great many, the checker may not have kept it.
        spans.extend(self.faulty_span().filter(|faulty| !spans.contains(faulty)));
        let at = spans.iter().position(|&span| Some(span) == self.faulty_span()).unwrap_or(0);
        spans.into_iter().skip((at + 1).saturating_sub(most)).take(most).collect()
    }

    pub(super) fn faulty_span(&self) -> Option<Span> {
        match self.spot()? {
            Spot::Claimed(_, span) => Some(span),
            Spot::Uncovered(_) => None,
        }
    }
}
