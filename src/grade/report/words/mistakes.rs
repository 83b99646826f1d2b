//! The words for the mistakes of the catalogue. A title claims only what the outputs show. Where two
//! ordinary slips give the same outputs, the text asks about both. A whole class may read the titles
//! and the reasons, so those address nobody.

use super::observations::scope;
use crate::grade::diagnose::Mistake::*;
use crate::grade::diagnose::{Caveat, Compared, Coordinates, Mistake, Part};
use crate::message::Message;
use crate::text::counted;

/// The evidence that the program makes the mistake.
pub fn evidence(mistake: Mistake, Compared { inputs, coordinates }: Compared) -> Message {
    let inputs = count!(inputs as u64, "small input", "small inputs", "test mic", "teste mici");
    let caveats =
        if coordinates == Coordinates::Small { &[Caveat::SmallCoordinates][..] } else { &[] };
    let inputs = Message::joined(&[inputs, scope(caveats)], "");
    match mistake.part() {
        Part::Length => say!(
            "On all {inputs}, your lengths match this mistake.",
            "Pe toate cele {inputs}, lungimile tale se potrivesc cu această greșeală.",
            inputs
        ),
        Part::Cover => say!(
            "On all {inputs}, your covers match this mistake.",
            "Pe toate cele {inputs}, acoperirile tale se potrivesc cu această greșeală.",
            inputs
        ),
    }
}

pub fn title(mistake: Mistake) -> Message {
    match mistake {
        MidpointsRounded => say!("the midpoints are rounded", "mijloacele sunt rotunjite"),
        MidpointsInFloat => say!("the midpoints lose digits", "mijloacele pierd cifre"),
        EndsForMidpoints => say!("ends are used for midpoints", "capete în loc de mijloace"),
        WholeIntervals => say!("whole intervals are covered", "sunt acoperite intervalele întregi"),
        WholeCoverHalved => say!("a full cover is halved", "o acoperire totală este înjumătățită"),
        AlwaysSameHalf => {
            say!("the same half is always covered", "se acoperă mereu aceeași jumătate")
        }
        MidpointLeftOut => {
            say!("an outer midpoint is left out", "un mijloc de la margine este sărit")
        }
        NotSorted => say!("the midpoints are not sorted", "mijloacele nu sunt sortate"),
        SortedByLeftEnd => say!("the sort is by left end", "sortare după capătul stâng"),
        SortedByRightEnd => say!("the sort is by right end", "sortare după capătul drept"),
        LongestIgnored => {
            say!("the longest interval is ignored", "cel mai lung interval este ignorat")
        }
        BoundFromWrongInterval => {
            say!("wrong interval as the lower bound", "limita inferioară din alt interval")
        }
        BoundIsWholeLength => say!(
            "no length is below the longest interval",
            "lungimea nu coboară sub cel mai lung interval"
        ),
        BoundHalvedTwice => say!(
            "a quarter of the longest interval is taken",
            "se ia un sfert din cel mai lung interval"
        ),
        BoundRounded => say!("the lower bound is rounded", "limita inferioară este rotunjită"),
        BoundOffByHalf => say!(
            "off by 0.5 when the longest interval decides",
            "diferă cu 0.5 când decide cel mai lung interval"
        ),
        HalfNeverTried => say!("the length 0.5 comes out as 1", "în loc de lungimea 0.5 apare 1"),
        OnlyWholeLengths => say!("the lengths are rounded up", "lungimile sunt rotunjite în sus"),
        SearchOneStepOff => say!("every length is off by 0.5", "toate lungimile diferă cu 0.5"),
        UpperBoundNotDoubled => {
            say!("the upper bound is too low", "limita superioară este prea mică")
        }
        UpperBoundFromCoordinates => {
            say!("long answers are not reached", "răspunsurile mari nu sunt atinse")
        }
        UpperBoundBelowLower => {
            say!("upper bound below the lower one", "limita superioară sub cea inferioară")
        }
        EndNotHeld => say!("some lengths are 0.5 too long", "unele lungimi sunt cu 0.5 prea mari"),
        ReachOffByFactor => {
            say!("distances are off by a factor of 2", "distanțe dublate sau înjumătățite")
        }
        DistanceToNeighbour => {
            say!("distances are between neighbours", "se măsoară distanța dintre vecini")
        }
        CutAtLargestGaps => {
            say!(
                "the cuts are at the largest gaps",
                "grupurile sunt despărțite la cele mai mari distanțe"
            )
        }
        SpanDividedByK => say!("the whole span is divided by K", "toată distanța se împarte la K"),
        EqualGroups => say!("the groups have equal sizes", "grupurile au aceeași mărime"),
        KIgnored => say!("only K = 1 is solved", "este rezolvat doar K = 1"),
        OneTooMany => say!("K + 1 intervals are allowed", "sunt permise K + 1 intervale"),
        OneTooFew => say!("only K - 1 intervals are allowed", "sunt permise doar K - 1 intervale"),
        ExactlyK => say!("exactly K intervals are demanded", "se cer exact K intervale"),
        BoundKeptBetweenQueries => {
            say!(
                "a bound is kept between queries",
                "capetele căutării binare nu sunt reinițializate"
            )
        }
        QueriesOutOfOrder => say!("the queries are sorted by K", "întrebările sunt sortate după K"),
        QueriesLeftOut => say!("queries are left out", "unele întrebări sunt sărite"),
        PrintedDoubled => say!("the values are printed doubled", "valorile sunt afișate dublate"),
        HalfNotPrinted => say!("the lengths lose their .5", "lungimile pierd .5"),
        SweepFromLeft => {
            say!("the cover is built from the left", "acoperirea este construită din stânga")
        }
        GroupedFromLeft => {
            say!("the groups are made from the left", "grupurile sunt formate din stânga")
        }
        NotSlidLeft => say!("the cover is not slid left", "acoperirea nu este împinsă la stânga"),
        CoverBeforeRaising => say!(
            "the cover ignores the longest interval",
            "acoperirea ignoră cel mai lung interval"
        ),
        ShrunkToMidpoints => {
            say!("the cover is cut at the midpoints", "acoperirea este tăiată la mijloace")
        }
        KeptRightOfZero => say!("the cover never starts below 0", "acoperirea nu coboară sub 0"),
        RightToLeft => say!("the cover is printed backwards", "acoperirea este afișată invers"),
        AlwaysKIntervals => say!("the count is always K", "se afișează mereu K intervale"),
        OneEachWhenKIsN => say!("one interval each when K = N", "câte un interval când K = N"),
        CoverForShorterLength => {
            say!(
                "cover made for a shorter length",
                "acoperirea este construită cu o lungime mai mică decât cea afișată"
            )
        }
        CoverOmitted => say!("the cover is left out", "acoperirea nu este afișată"),
        SignOfHalfLost => say!("the sign of -0.5 is lost", "-0.5 își pierde semnul"),
        NegativeRoundedDown => {
            say!("negative halves are rounded down", "jumătăți negative rotunjite în jos")
        }
        NegativeLosesHalf => say!("negative values lose their .5", "valorile negative pierd .5"),
        MinusLost => say!("minus signs are lost", "se pierde semnul minus"),
    }
}

pub fn why(mistake: Mistake) -> Message {
    match mistake {
        MidpointsRounded => say!(
            "The midpoint of [0, 1] is 0.5, and not a whole number.",
            "Mijlocul lui [0, 1] este 0.5, nu un număr întreg."
        ),
        MidpointsInFloat => say!(
            "They are rounded as in a float, which has no halves above 2^23.",
            "Sunt rotunjite ca într-un float, care nu ține jumătăți peste 2^23."
        ),
        EndsForMidpoints => say!(
            "Holding one end of an interval does not cover half of it.",
            "Un capăt prins nu înseamnă că jumătate din interval este acoperită."
        ),
        WholeIntervals => say!(
            "It is enough to cover half of each given interval.",
            "Este suficient să fie acoperită jumătate din fiecare interval dat."
        ),
        WholeCoverHalved => say!(
            "The gaps between the given intervals do not shrink by half.",
            "Golurile dintre intervalele date nu se înjumătățesc."
        ),
        AlwaysSameHalf => say!(
            "The covered half may lie anywhere in the interval.",
            "Jumătatea acoperită poate fi oriunde în interval."
        ),
        MidpointLeftOut => say!(
            "Does a loop start or end one step off?",
            "O buclă începe sau se oprește cu un pas alături?"
        ),
        NotSorted => {
            say!("The intervals may come in any order.", "Intervalele pot veni în orice ordine.")
        }
        SortedByLeftEnd => say!(
            "The midpoints may be in another order than the left ends.",
            "Mijloacele pot fi în altă ordine decât capetele stângi."
        ),
        SortedByRightEnd => say!(
            "The midpoints may be in another order than the right ends.",
            "Mijloacele pot fi în altă ordine decât capetele drepte."
        ),
        LongestIgnored => say!(
            "The length must be at least half of the longest interval.",
            "Lungimea trebuie să fie cel puțin jumătate din cel mai lung interval."
        ),
        BoundFromWrongInterval => say!(
            "It must be half of the longest one, wherever that is.",
            "Ea trebuie să fie jumătate din cel mai lung interval, oriunde ar fi el."
        ),
        BoundIsWholeLength => say!(
            "Only half of the longest interval must be covered. Is its length not halved, or is \
             it doubled once too often?",
            "Trebuie acoperită doar jumătate din cel mai lung interval. Lungimea lui nu este \
             înjumătățită, sau este dublată o dată în plus?"
        ),
        BoundHalvedTwice => say!(
            "Half of it is needed. Is its length halved twice, or not doubled like the other \
             values?",
            "Trebuie jumătate din el. Lungimea lui este înjumătățită de două ori, sau nu este \
             dublată ca celelalte valori?"
        ),
        BoundRounded => say!(
            "Half of [0, 3] is 1.5, and not a whole number.",
            "Jumătate din [0, 3] este 1.5, nu un număr întreg."
        ),
        BoundOffByHalf => say!(
            "The length should then be exactly half of that interval. Is D - S off by 1, or \
             does the search start one step off?",
            "Lungimea trebuie să fie atunci exact jumătate din acel interval. D - S este calculat \
             cu 1 în plus sau în minus, sau căutarea începe cu un pas alături?"
        ),
        HalfNeverTried => say!(
            "The answer can be 0.5. Does the search start from the length 1, or is its result \
             raised to 1?",
            "Răspunsul poate fi 0.5. Căutarea începe de la lungimea 1, sau rezultatul ei este \
             mărit la 1?"
        ),
        OnlyWholeLengths => say!(
            "The answer can end in .5. Are only whole lengths tried, or is the result rounded?",
            "Răspunsul se poate termina în .5. Se încearcă doar lungimi întregi, sau rezultatul \
             este rotunjit?"
        ),
        SearchOneStepOff => say!(
            "Does the search end one step off, or is its result changed by 1 afterwards?",
            "Căutarea se oprește cu un pas alături, sau rezultatul ei este modificat apoi cu 1?"
        ),
        UpperBoundNotDoubled => say!(
            "The search stops at 50000000, and the answer can be twice that.",
            "Căutarea se oprește la 50000000, iar răspunsul poate fi dublu."
        ),
        UpperBoundFromCoordinates => say!(
            "The answer can be more than half of the largest coordinate. Is the upper bound of \
             the search not doubled like the other values, or halved on purpose?",
            "Răspunsul poate trece de jumătatea celei mai mari coordonate. Limita superioară a \
             căutării nu este dublată ca celelalte valori, sau este înjumătățită intenționat?"
        ),
        UpperBoundBelowLower => say!(
            "Half of the longest interval can be more than the distance between the outer \
                 midpoints.",
            "Jumătate din cel mai lung interval poate depăși distanța dintre primul și \
                 ultimul mijloc."
        ),
        EndNotHeld => say!(
            "It happens when two midpoints decide the length. Does a comparison have < in place \
             of <=, or is the result of the search rounded up?",
            "Se întâmplă când două mijloace decid lungimea. O comparație are < în loc de <=, sau \
             rezultatul căutării este rotunjit în sus?"
        ),
        ReachOffByFactor => say!(
            "Which values are doubled, and which are not?",
            "Ce valori sunt dublate și ce valori nu?"
        ),
        DistanceToNeighbour => say!(
            "A midpoint must be near the far end of its group.",
            "Un mijloc trebuie să fie aproape de capătul îndepărtat al grupului său."
        ),
        CutAtLargestGaps => say!(
            "That makes the sum of the lengths least, but not the longest.",
            "Astfel se minimizează suma lungimilor, nu lungimea maximă."
        ),
        SpanDividedByK => say!(
            "The gaps between groups of midpoints need not be covered.",
            "Golurile dintre grupurile de mijloace nu trebuie acoperite."
        ),
        EqualGroups => say!(
            "A covering interval may hold many midpoints, or few.",
            "Un interval de acoperire poate prinde multe mijloace sau puține."
        ),
        KIgnored => say!(
            "The length is that of one covering interval, whatever K is.",
            "Lungimea este cea pentru un singur interval de acoperire, oricât ar fi K."
        ),
        OneTooMany => say!(
            "At most K covering intervals may be used.",
            "Se pot folosi cel mult K intervale de acoperire."
        ),
        OneTooFew => say!(
            "Exactly K covering intervals may be used too.",
            "Se pot folosi și exact K intervale de acoperire."
        ),
        ExactlyK => say!(
            "A length that needs fewer than K intervals is good too.",
            "Este bună și o lungime pentru care trebuie mai puțin de K intervale."
        ),
        BoundKeptBetweenQueries => say!(
            "K may go up or down, so each search must start anew.",
            "K poate crește sau scădea, deci fiecare căutare trebuie luată de la capăt."
        ),
        QueriesOutOfOrder => say!(
            "They must be answered in the order of the input.",
            "Răspunsurile trebuie date în ordinea din fișierul de intrare."
        ),
        QueriesLeftOut => say!(
            "Each of the Q queries needs an answer.",
            "Fiecare dintre cele Q întrebări are nevoie de un răspuns."
        ),
        PrintedDoubled => {
            say!("They must be halved for printing.", "Ele trebuie împărțite la 2 la afișare.")
        }
        HalfNotPrinted => say!(
            "A value may end in .5. Is that lost in a division of whole numbers, or in the \
             printing?",
            "O valoare se poate termina în .5. Jumătatea se pierde la o împărțire de întregi, sau \
             la afișare?"
        ),
        SweepFromLeft => say!(
            "In the smallest cover, each interval ends at a midpoint.",
            "În acoperirea minimă lexicografic, fiecare interval se termină într-un mijloc."
        ),
        GroupedFromLeft => say!(
            "Groups from the right let the cover start further left.",
            "Cu grupuri formate din dreapta, acoperirea începe mai la stânga."
        ),
        NotSlidLeft => say!(
            "Each interval should end at the last midpoint of its group.",
            "Fiecare interval trebuie să se termine în ultimul mijloc din grupul său."
        ),
        CoverBeforeRaising => say!(
            "It fits the length that the midpoints alone need. Is it made before the length is \
             raised to half of the longest interval, or from another variable?",
            "Este făcută pentru lungimea cerută doar de mijloace. Este construită înainte ca \
             lungimea să fie mărită la jumătate din cel mai lung interval, sau din altă \
             variabilă?"
        ),
        ShrunkToMidpoints => say!(
            "Each covering interval should have the full length.",
            "Fiecare interval de acoperire trebuie să aibă toată lungimea."
        ),
        KeptRightOfZero => say!(
            "The ends of a covering interval may be negative.",
            "Capetele unui interval de acoperire pot fi negative."
        ),
        RightToLeft => say!(
            "The covering intervals must go from left to right.",
            "Intervalele de acoperire se afișează de la stânga la dreapta."
        ),
        AlwaysKIntervals => say!(
            "The smallest cover may have fewer than K intervals.",
            "Acoperirea minimă lexicografic poate avea mai puțin de K intervale."
        ),
        OneEachWhenKIsN => say!(
            "The smallest cover may have fewer than N intervals.",
            "Acoperirea minimă lexicografic poate avea mai puțin de N intervale."
        ),
        CoverForShorterLength => say!(
            "At times it is made for a length 0.5 shorter. Is it left from the last step of \
                 the search, or made with < in place of <=?",
            "Uneori este făcută pentru o lungime cu 0.5 mai mică. A rămas de la ultimul pas al \
             căutării, sau este construită cu < în loc de <=?"
        ),
        CoverOmitted => {
            say!("A right length alone earns 75%.", "Lungimea corectă, singură, aduce 75%.")
        }
        SignOfHalfLost => say!(
            "In whole numbers, -1 / 2 is 0, which has no sign.",
            "Cu numere întregi, -1 / 2 este 0, care nu are semn."
        ),
        NegativeRoundedDown => say!(
            "-0.5 is printed as -1.5, and -1.5 as -2.5.",
            "Apare -1.5 în loc de -0.5 și -2.5 în loc de -1.5."
        ),
        NegativeLosesHalf => say!(
            "In C++ and Pascal, -3 leaves the remainder -1, and not 1.",
            "În C++ și Pascal, restul lui -3 la 2 este -1, nu 1."
        ),
        MinusLost => {
            say!("An end of the cover may be negative.", "Un capăt al acoperirii poate fi negativ.")
        }
    }
}
