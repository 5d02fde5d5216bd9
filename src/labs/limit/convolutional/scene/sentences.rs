//! What is said at each step, and the verdict.

use algorithms::correct::Pattern;
use kit::input::bits::write_erased;
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::scene::{Tone, Verdict};
use kit::{label, message};

use super::{Page, Stage, distance, metric, sent_bits, state_name};
use crate::convolutional::input::Heard;
use crate::convolutional::report::Decoding;

/// A longer word is cut short in a sentence.
const LONGEST_QUOTED: usize = 64;

fn quoted(word: &Pattern) -> Prose {
    Prose::code(kit::words::shown(&word.to_string(), LONGEST_QUOTED))
}

pub fn of_step(page: &Page) -> Message {
    let (code, input) = (page.code, page.input);
    let named = |state| Prose::code(state_name(code, state));
    let (step, register) = (page.step().unwrap_or(0), page.branch().unwrap_or(0));
    let (from, to, bit) =
        (named(code.origin(register)), named(code.target(register)), u8::from(code.input(register)));
    let (number, bits) = (grouped(step + 1), Prose::code(sent_bits(input, step, register)));
    match (page.time.now(), page.decoding()) {
        (Stage::Given, Some(decoding)) if !input.is_flipped() => {
            message!("start-decoding", zero = from, is_soft = decoding.hard.is_some())
        }
        (Stage::Given, _) => message!("start-encoding", zero = from, has_message = input.message.is_some()),
        (Stage::Encode(_), None) => {
            let weight: usize = page.lead().iter().map(|&register| code.weight(register)).sum();
            message!("detour-step", bit, from, to, bits, weight)
        }
        (Stage::Encode(_), Some(_)) => message!(
            "encode-step",
            number,
            bit,
            from,
            to,
            bits,
            is_tail = step + input.tail() >= page.steps()
        ),
        (Stage::Decode(_), Some(decoding)) => decode(page, decoding, step, register),
        (Stage::Back(count), Some(decoding)) => {
            let start = match count {
                1 => message!(
                    "way-back",
                    has_tail = input.has_tail,
                    to,
                    metric = metric(decoding, 0..step + 1, decoding.trellis.best(step + 1).1, 4)
                ),
                _ => Message::default(),
            };
            list::sentences([
                start,
                message!("back-step", number, from, to, bit, is_tail = step + input.tail() >= page.steps()),
            ])
        }
        (_, Some(decoding)) => result(decoding),
        (_, None) => match &page.working.spectrum {
            Some(spectrum) => message!("distance-found", distance = spectrum.free_distance),
            None => distance::catastrophe(page),
        },
    }
}

fn decode(page: &Page, decoding: &Decoding, step: usize, register: usize) -> Message {
    let (code, trellis) = (page.code, &decoding.trellis);
    let places = page.working.places[step * code.n()..][..code.n()].iter().flatten();
    let heard = match &page.input.heard {
        Some(Heard::Values { values, .. }) => kit::words::joined(
            places.map(|&place| kit::input::number::write(&values.exact(place), true)),
            " ",
        ),
        _ => write_erased(&places.map(|&place| decoding.bits[place]).collect::<Vec<_>>()),
    };
    let offers = |state| code.entering(state).map(|register| trellis.by_way_of(step, register));
    let meetings: Vec<bool> =
        (0..code.states()).map(offers).filter_map(|[one, other]| Some(one? == other?)).collect();
    let ties = meetings.iter().filter(|&&is_tie| is_tie).count();
    list::sentences([
        message!(
            "decode-step",
            number = grouped(step + 1),
            heard = Prose::code(heard),
            meetings = meetings.len()
        ),
        if ties > 0 { message!("ties") } else { Message::default() },
        message!(
            "best-so-far",
            state = Prose::code(state_name(code, code.target(register))),
            metric = metric(decoding, 0..step + 1, trellis.best(step + 1).1, 4)
        ),
    ])
}

fn result(decoding: &Decoding) -> Message {
    let (steps, least) = (decoding.trellis.steps(), decoding.trellis.metric_of(&decoding.chosen));
    let found = message!(
        "found",
        message = quoted(&decoding.message()),
        metric = metric(decoding, 0..steps, least, 4),
        is_soft = decoding.hard.is_some()
    );
    list::sentences([
        found,
        if decoding.trellis.is_unique() { Message::default() } else { message!("not-unique") },
    ])
}

pub fn verdict(page: &Page) -> Verdict {
    let Some(decoding) = page.decoding() else {
        return match &page.working.spectrum {
            Some(spectrum) => {
                let heading = kit::text!("free-distance-is", distance = spectrum.free_distance);
                Verdict::new(Tone::Focus, heading, kit::prose!("type-to-go-on"))
            }
            None => Verdict::new(Tone::Warn, label!("catastrophic"), distance::catastrophe(page).prose()),
        };
    };
    if page.has_other_levels() {
        return Verdict::new(
            Tone::Warn,
            label!("which-levels"),
            list::sentences([message!("look-signed"), result(decoding)]).prose(),
        );
    }
    let warning =
        if page.working.spectrum.is_none() { message!("is-catastrophic") } else { Message::default() };
    let (tone, heading, reason) = match (&page.input.message, &page.working.codeword) {
        (Some(message), Some(codeword)) => against_the_truth(page, decoding, message, codeword),
        _ if decoding.trellis.is_unique() => (Tone::Good, label!("decoded"), result(decoding)),
        _ => (Tone::Warn, label!("tie"), result(decoding)),
    };
    Verdict::new(tone, heading, list::sentences([reason, by_hard_decisions(page, decoding), warning]).prose())
}

fn against_the_truth(
    page: &Page,
    decoding: &Decoding,
    message: &Pattern,
    codeword: &Pattern,
) -> (Tone, kit::language::Label, Message) {
    let flips =
        decoding.bits.iter().zip(codeword.iter()).filter(|&(&heard, sent)| heard == Some(!sent)).count();
    let erased = decoding.bits.iter().filter(|bit| bit.is_none()).count();
    let damage = message!(
        "damage",
        flips = grouped(flips),
        erased = grouped(erased),
        is_soft = decoding.hard.is_some()
    );
    let wrong = decoding.message().plus(message).weight();
    if flips + erased == 0 && wrong == 0 && decoding.trellis.is_unique() {
        return (
            Tone::Good,
            label!("clean"),
            message!("clean-reason", message = quoted(message), codeword = quoted(codeword)),
        );
    }
    let own = decoding.trellis.metric_of(page.working.path.as_deref().unwrap_or_default());
    let is_tie = own == decoding.trellis.metric_of(&decoding.chosen);
    let (tone, heading, sequel) = match (wrong, decoding.trellis.is_unique()) {
        (0, true) => (Tone::Good, label!("corrected"), Message::default()),
        (0, false) => (Tone::Warn, label!("lucky"), Message::default()),
        _ => {
            let own = metric(decoding, 0..page.steps(), own, 4);
            (Tone::Bad, label!("miscorrected"), message!("wrong-path", wrong = grouped(wrong), own, is_tie))
        }
    };
    (tone, heading, list::sentences([damage, result(decoding), sequel]))
}

/// What rounding the soft values first would have given.
fn by_hard_decisions(page: &Page, decoding: &Decoding) -> Message {
    let Some(hard) = &decoding.hard else { return Message::default() };
    let (bits, message) =
        (Prose::code(kit::words::shown(&write_erased(&hard.bits), LONGEST_QUOTED)), hard.message());
    let outcome = match &page.input.message {
        _ if message == decoding.message() && hard.trellis.is_unique() => "same",
        _ if !hard.trellis.is_unique() => "tie",
        Some(sent) if *sent != message => "wrong",
        _ => "other",
    };
    message!("hard-decisions", bits, message = quoted(&message), outcome)
}
