//! What the bounds say together.

use algorithms::correct::linear::bounds::Bounds;
use algorithms::correct::linear::known::{Family, Known};
use kit::language::{Message, list};
use kit::scene::{Tone, Verdict};
use kit::{label, message, prose};

use super::Stage;
use crate::bounds::{Input, Report};
use crate::common::count::amount;
use crate::common::tables;

pub fn range(&Input { bounds, .. }: &Input, report: &Report) -> Message {
    let own = report.working.own;
    let (least, most) = (bounds.gilbert().max(bounds.power(own.least)), bounds.most_codewords());
    list::sentences([
        message!("any-code", is_settled = least == most, least = amount(&least), most = amount(&most)),
        match most < bounds.hamming().min(bounds.singleton()).min(bounds.plotkin()) {
            true => message!("most-by-puncturing", n = bounds.n - 1, d = bounds.d - 1),
            false => Message::default(),
        },
        message!("linear-code", is_settled = own.least == own.most, least = own.least, most = own.most),
    ])
}

pub fn verdict(input @ &Input { bounds, k }: &Input, report: &Report) -> Verdict {
    let Some(k) = k else {
        return Verdict::new(Tone::Plain, label!("the-best-code"), range(input, report).prose());
    };
    let (parameters, own) = (tables::parameters(bounds.n, k, Some(bounds.d)), report.working.own);
    match (report.exists, own.known.filter(|code| code.gives(bounds) >= k)) {
        (Some(true), Some(code))
            if k > bounds.varshamov() || (code.n, code.k, code.d) == (bounds.n, k, bounds.d) =>
        {
            Verdict::new(Tone::Good, label!("it-exists"), from_family(code, parameters).prose())
        }
        (Some(true), _) => Verdict::new(Tone::Good, label!("it-exists"), prose!("by-varshamov", parameters)),
        (Some(false), _) => {
            Verdict::new(Tone::Bad, label!("it-cannot"), forbidding(bounds, k, parameters).prose())
        }
        _ => Verdict::new(
            Tone::Warn,
            label!("undecided"),
            prose!("in-the-gap", parameters, least = own.least, most = own.most),
        ),
    }
}

fn forbidding(bounds: Bounds, k: usize, parameters: String) -> Message {
    let count = bounds.power(k);
    let all = [
        (Stage::Hamming, bounds.hamming() < count),
        (Stage::Singleton, bounds.singleton() < count),
        (Stage::Plotkin, bounds.plotkin() < count),
        (Stage::Griesmer, bounds.griesmer(k) > bounds.n),
    ];
    let names: Vec<_> = all.into_iter().filter(|bound| bound.1).map(|(stage, _)| stage.name()).collect();
    match names.len() {
        0 => message!(
            "forbidden-punctured",
            parameters,
            punctured = tables::parameters(bounds.n - 1, k, Some(bounds.d - 1))
        ),
        count => message!("forbidden", parameters, count, names = list::and(names)),
    }
}

fn from_family(code: Known, wanted: String) -> Message {
    let family = match code.family {
        Family::WholeSpace => label!("family-whole-space"),
        Family::Repetition => label!("family-repetition"),
        Family::Parity => label!("family-parity"),
        Family::Hamming => label!("family-hamming"),
        Family::Golay => label!("family-golay"),
        Family::Simplex => label!("family-simplex"),
        Family::RepeatedSimplex => label!("family-repeated-simplex"),
        Family::ReedSolomon => label!("family-reed-solomon"),
        Family::ReedMuller => label!("family-reed-muller"),
        Family::Bch => label!("family-bch"),
    };
    let parameters = tables::parameters(code.n, code.k, Some(code.d));
    let derived = (parameters != wanted).then(|| message!("derived", parameters = wanted));
    list::sentences(
        [message!("known-code", family, is_extended = code.is_extended, parameters)]
            .into_iter()
            .chain(derived),
    )
}
