//! Shannon's approximations to a text, of order 0 to 3.

use algorithms::information::markov::text::{Counts, ORDERS};
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Strip, StripKind, Token, Tone};
use kit::words::shown;
use kit::{label, prose, text};

use super::progress::{Progress, WALK};

const LENGTH: usize = 110;

pub fn card(progress: &Progress, counts: &Counts) -> Card {
    let card = ORDERS.into_iter().fold(Card::new(label!("babble"), label!("babble-note")), |card, order| {
        let babble = shown(&counts.babble(order, LENGTH, progress.seed), usize::MAX).replace('␣', " ");
        card.with(prose!("babble-order", order, amount = progress.input.pen.amount(counts.entropy(order))))
            .with(Strip::new(
                text!("babble-label", order),
                StripKind::Text,
                [Token::new(Prose::code(babble), Tone::Plain)],
            ))
    });
    card.with(prose!("babble-caution").toned(Tone::Muted))
        .with(vec![Button::new(label!("babble-again"), Action::set(WALK, progress.seed.wrapping_add(1)))])
}
