//! The words for the mistakes of the catalogue.

use super::observations::proviso;
use crate::grade::reasoning::Mistake::{self, *};
use crate::grade::reasoning::{Compared, Part, Proviso};
use crate::grade::search::Coordinates;

/// Why the mistake is one, and then the evidence that the program makes it.
pub fn text(mistake: Mistake, Compared { inputs, coordinates }: Compared) -> String {
    let evidence = match mistake.part() {
        Part::Length => format!("On all {inputs} small inputs, your lengths match this mistake."),
        Part::Cover => format!("On all {inputs} small inputs, your covers match this mistake."),
    };
    let mut sentences = vec![why(mistake).to_string(), evidence];
    if coordinates == Coordinates::Small {
        sentences.push(proviso(Proviso::SmallCoordinates));
    }
    sentences.join(" ")
}

pub fn title(mistake: Mistake) -> &'static str {
    match mistake {
        MidpointsRounded => "the midpoints are rounded",
        MidpointsInFloat => "the midpoints lose digits",
        EndsForMidpoints => "ends are used for midpoints",
        WholeIntervals => "whole intervals are covered",
        WholeCoverHalved => "a full cover is halved",
        AlwaysSameHalf => "the same half is always covered",
        MidpointLeftOut => "an outer midpoint is left out",
        NotSorted => "the midpoints are not sorted",
        SortedByLeftEnd => "the sort is by left end",
        SortedByRightEnd => "the sort is by right end",
        LongestIgnored => "the longest interval is ignored",
        BoundFromWrongInterval => "wrong interval as the lower bound",
        BoundIsWholeLength => "the lower bound is not halved",
        BoundHalvedTwice => "the lower bound is halved twice",
        BoundRounded => "the lower bound is rounded",
        BoundOffByHalf => "the lower bound is off by 0.5",
        HalfNeverTried => "the length 0.5 is never tried",
        OnlyWholeLengths => "only whole lengths are found",
        SearchOneStepOff => "the search ends one step off",
        UpperBoundNotDoubled => "the upper bound is too low",
        UpperBoundFromCoordinates => "the upper bound is not doubled",
        UpperBoundBelowLower => "upper bound below the lower one",
        EndNotHeld => "a midpoint on an end is not held",
        ReachOffByFactor => "distances are off by a factor of 2",
        DistanceToNeighbour => "distances are between neighbours",
        CutAtLargestGaps => "the cuts are at the largest gaps",
        SpanDividedByK => "the whole span is divided by K",
        EqualGroups => "the groups have equal sizes",
        KIgnored => "only K = 1 is solved",
        OneTooMany => "K + 1 intervals are allowed",
        OneTooFew => "only K - 1 intervals are allowed",
        ExactlyK => "exactly K intervals are demanded",
        BoundKeptBetweenQueries => "a bound is kept between queries",
        QueriesOutOfOrder => "the queries are sorted by K",
        QueriesLeftOut => "queries are left out",
        PrintedDoubled => "the values are printed doubled",
        HalfNotPrinted => "the .5 is not printed",
        SweepFromLeft => "the cover is built from the left",
        GroupedFromLeft => "the groups are made from the left",
        NotSlidLeft => "the cover is not slid left",
        CoverBeforeRaising => "the cover is made too early",
        ShrunkToMidpoints => "the cover is cut at the midpoints",
        KeptRightOfZero => "the cover never starts below 0",
        RightToLeft => "the cover is printed backwards",
        AlwaysKIntervals => "the count is always K",
        OneEachWhenKIsN => "one interval each when K = N",
        CoverForShorterLength => "cover made for a shorter length",
        CoverOmitted => "the cover is left out",
        SignOfHalfLost => "the sign of -0.5 is lost",
        NegativeRoundedDown => "negative halves are rounded down",
        NegativeLosesHalf => "negative values lose their .5",
        MinusLost => "minus signs are lost",
    }
}

fn why(mistake: Mistake) -> &'static str {
    match mistake {
        MidpointsRounded => "The midpoint of [0, 1] is 0.5, and not a whole number.",
        MidpointsInFloat => "They are rounded as in a float, which has no halves above 2^23.",
        EndsForMidpoints => "Holding one end of an interval does not cover half of it.",
        WholeIntervals => "It is enough to cover half of each given interval.",
        WholeCoverHalved => "The gaps between the given intervals do not shrink by half.",
        AlwaysSameHalf => "The covered half may lie anywhere in the interval.",
        MidpointLeftOut => "Check where your loops start and end.",
        NotSorted => "The intervals may come in any order.",
        SortedByLeftEnd => "The midpoints may be in another order than the left ends.",
        SortedByRightEnd => "The midpoints may be in another order than the right ends.",
        LongestIgnored => "The length must be at least half of the longest interval.",
        BoundFromWrongInterval => "It must be half of the longest one, wherever that is.",
        BoundIsWholeLength => "Only half of the longest interval must be covered.",
        BoundHalvedTwice => "Half of the longest interval is needed, and not a quarter.",
        BoundRounded => "Half of [0, 3] is 1.5, and not a whole number.",
        BoundOffByHalf => "It must be exactly half of the longest interval.",
        HalfNeverTried => "No length below 1 is tried, but the answer can be 0.5.",
        OnlyWholeLengths => "The answer can end in .5.",
        SearchOneStepOff => "The length is then off by 0.5.",
        UpperBoundNotDoubled => "The search stops at 50000000, and the answer can be twice that.",
        UpperBoundFromCoordinates => "The answer can be more than half of the largest coordinate.",
        UpperBoundBelowLower => {
            "Half of the longest interval can be more than the distance between the outer \
             midpoints."
        }
        EndNotHeld => "There, exactly half is covered, and that is enough.",
        ReachOffByFactor => "Check which values are doubled, and which are not.",
        DistanceToNeighbour => "A midpoint must be near the far end of its group.",
        CutAtLargestGaps => "That makes the sum of the lengths least, but not the longest.",
        SpanDividedByK => "The gaps between groups of midpoints need not be covered.",
        EqualGroups => "A covering interval may hold many midpoints, or few.",
        KIgnored => "The length is that of one covering interval, whatever K is.",
        OneTooMany => "At most K covering intervals may be used.",
        OneTooFew => "Exactly K covering intervals may be used too.",
        ExactlyK => "A length that needs fewer than K intervals is good too.",
        BoundKeptBetweenQueries => "K may go up or down, so each search must start anew.",
        QueriesOutOfOrder => "They must be answered in the order of the input.",
        QueriesLeftOut => "Each of the Q queries needs an answer.",
        PrintedDoubled => "Halve them again before printing.",
        HalfNotPrinted => "A value may end in .5.",
        SweepFromLeft => "In the smallest cover, each interval ends at a midpoint.",
        GroupedFromLeft => "Groups from the right let the cover start further left.",
        NotSlidLeft => "Each interval should end at the last midpoint of its group.",
        CoverBeforeRaising => "First raise the length to half of the longest interval.",
        ShrunkToMidpoints => "Each covering interval should have the full length.",
        KeptRightOfZero => "The ends of a covering interval may be negative.",
        RightToLeft => "The covering intervals must go from left to right.",
        AlwaysKIntervals => "The smallest cover may have fewer than K intervals.",
        OneEachWhenKIsN => "The smallest cover may have fewer than N intervals.",
        CoverForShorterLength => {
            "At times it is made for a length 0.5 shorter. Is it left from the last step of \
             the search, or made with < in place of <=?"
        }
        CoverOmitted => "A right length alone earns 75%.",
        SignOfHalfLost => "In whole numbers, -1 / 2 is 0, which has no sign.",
        NegativeRoundedDown => "-0.5 is printed as -1.5, and -1.5 as -2.5.",
        NegativeLosesHalf => "In C++ and Pascal, -3 leaves the remainder -1, and not 1.",
        MinusLost => "An end of the cover may be negative.",
    }
}
