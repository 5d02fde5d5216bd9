//! A list of amounts, such as a distribution, each of which is read and judged by a key of its own.

use std::rc::Rc;

use super::{Finding, Key};
use crate::input::text::{is_blank, trim};

impl Key {
    /// Amounts that bear these `names` may come in any order.
    pub fn amounts(names: &[String], keys: Vec<Self>) -> Self {
        let items: Vec<String> = keys.iter().map(|key| key.written.clone()).collect();
        let (names, keys) = (names.to_vec(), Rc::new(keys));
        let judges = keys.clone();
        let reader = move |typed: &str| {
            let read = |pieces: Vec<&str>| {
                let read = |(index, piece)| Ok(keys[usize::min(index, keys.len() - 1)].read(piece)?.concat());
                in_order(pieces, &names)
                    .into_iter()
                    .enumerate()
                    .map(read)
                    .collect::<Result<Vec<_>, crate::language::Message>>()
            };
            let cuts = cuts(typed);
            let fitting = cuts
                .iter()
                .filter(|pieces| pieces.len() == keys.len())
                .find_map(|pieces| read(pieces.clone()).ok());
            fitting.map_or_else(
                || read(cuts.iter().find(|pieces| pieces.len() > 1).unwrap_or(&cuts[0]).clone()),
                Ok,
            )
        };
        // The first that is not right decides, if its own key has more to say than that.
        let judge = move |given: &[String]| {
            let differing =
                given.iter().zip(judges.iter()).enumerate().filter(|(_, (item, key))| **item != key.written);
            let findings =
                differing.map(|(index, (item, key))| match (key.judge)(std::slice::from_ref(item))? {
                    Finding::Wrong(_, reason) => Some(Finding::Wrong(Some(index), reason)),
                    valid => Some(valid),
                });
            let worst = findings.min_by_key(|finding| matches!(finding, Some(Finding::Valid(_))));
            worst.flatten().filter(|_| given.len() == judges.len())
        };
        Self::new("number", items.clone(), items.join(", "), reader).listed().judged_by(judge)
    }
}

/// The ways to cut a list, the surest first. An amount may hold spaces, or a decimal comma.
fn cuts(typed: &str) -> [Vec<&str>; 4] {
    let typed = trim(typed);
    let typed =
        typed.split_once('=').filter(|(_, list)| !list.contains('=')).map_or(typed, |(_, list)| trim(list));
    let inside = [('(', ')'), ('[', ']'), ('{', '}')]
        .iter()
        .find_map(|&(open, close)| typed.strip_prefix(open)?.strip_suffix(close));
    let typed = inside.filter(|inside| inside.find('(') <= inside.find(')')).unwrap_or(typed);
    let cuts: [Vec<&str>; 4] = [
        typed.split([';', '\n']).collect(),
        typed.split(", ").collect(),
        typed.split(is_blank).collect(),
        typed.split(',').collect(),
    ];
    cuts.map(|pieces| {
        pieces
            .into_iter()
            .map(|piece| trim(piece).trim_end_matches(','))
            .filter(|piece| !piece.is_empty())
            .collect()
    })
}

/// `B = 0.6, P(A) = 0.4` in the order of the names, if it gives each.
fn in_order<'a>(pieces: Vec<&'a str>, names: &[String]) -> Vec<&'a str> {
    let name = |piece: &'a str| {
        let (name, _) = piece.rsplit_once(['=', ':'])?;
        Some(trim(name.rsplit(['(', '=', '_']).next()?.trim_end_matches([')', ' '])))
    };
    let value = |piece: &'a str| piece.rsplit_once(':').map_or(piece, |(_, value)| trim(value));
    let named = names.iter().map(|wanted| pieces.iter().copied().find(|piece| name(piece) == Some(wanted)));
    let ordered = (names.len() == pieces.len()).then(|| named.collect::<Option<Vec<_>>>()).flatten();
    ordered.unwrap_or(pieces).into_iter().map(value).collect()
}
