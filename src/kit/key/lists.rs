//! A list of amounts, such as a distribution, each of which is read and judged by a key of its own.

use std::rc::Rc;

use super::{Finding, Key};
use crate::input::labels;
use crate::input::text::{is_blank, trim};
use crate::language::{Message, list};
use crate::message;
use crate::words::shown;

impl Key {
    /// There is a name for each key. Amounts that bear those may come in any order.
    pub fn amounts(names: &[String], keys: Vec<Self>) -> Self {
        let items: Vec<String> = keys.iter().map(|key| key.written.clone()).collect();
        let (names, keys) = (names.to_vec(), Rc::new(keys));
        let judges = keys.clone();
        let reader = move |typed: &str| {
            let (list, divisor) = with_divisor(typed, keys.len());
            let read = |pieces: &Vec<&str>| {
                let one = |(index, piece): (usize, &str)| {
                    Ok(keys[index.min(keys.len() - 1)].read(&[piece, &divisor].concat())?.concat())
                };
                in_order(pieces, &names)?
                    .into_iter()
                    .enumerate()
                    .map(one)
                    .collect::<Result<Vec<_>, Message>>()
            };
            let cuts = cuts(&list);
            let fitting =
                cuts.iter().filter(|pieces| pieces.len() == keys.len()).find_map(|pieces| read(pieces).ok());
            fitting.map_or_else(|| read(cuts.iter().find(|pieces| pieces.len() > 1).unwrap_or(&cuts[0])), Ok)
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

/// The list, and what divides each of its amounts, as in `(15, 8, 6)/29`. “Uniform” is so many equal ones.
fn with_divisor(typed: &str, count: usize) -> (String, String) {
    if ["uniform", "uniformly", "equiprobable", "equally likely"].contains(&&*trim(typed).to_lowercase()) {
        return ("1; ".repeat(count), format!("/{count}"));
    }
    let divided = trim(typed).rsplit_once('/').filter(|(list, divisor)| {
        trim(list).ends_with([')', ']'])
            && list.matches(['(', '[']).count() == 1
            && trim(divisor).parse::<u64>().is_ok()
    });
    divided
        .map_or((typed.into(), String::new()), |(list, divisor)| (list.into(), format!("/{}", trim(divisor))))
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

/// The amounts of `B = 0.6, P(A) = 0.4` in the order of the names. A label that is none of them is refused.
fn in_order<'a>(pieces: &[&'a str], names: &[String]) -> Result<Vec<&'a str>, Message> {
    let labelled = |piece: &&'a str| {
        // The sign in `P(X = 1)` belongs to the label.
        let closed =
            piece.find(')').filter(|&end| trim(&piece[end + 1..]).starts_with(['=', ':', '≈'])).unwrap_or(0);
        let (label, rest) = piece.split_at(closed + piece[closed..].find(['=', ':', '≈'])?);
        let name = trim(label.rsplit(['(', '=']).next()?.trim_end_matches([')', ' ']));
        Some((name.to_owned(), trim(rest.trim_start_matches(['=', ':', '≈']))))
    };
    let all = pieces.iter().map(labelled).collect::<Option<Vec<_>>>();
    let Some((labels, amounts)): Option<(Vec<String>, Vec<&str>)> =
        all.filter(|all| all.len() == names.len()).map(|all| all.into_iter().unzip())
    else {
        return Ok(pieces.to_vec());
    };
    let places = labels::matched(&labels, names).ok_or_else(|| {
        message!("unknown-labels", names = list::brief(names.iter().map(|name| shown(name, 12))))
    })?;
    let mut ordered = amounts.clone();
    places.into_iter().zip(amounts).for_each(|(place, amount)| ordered[place] = amount);
    Ok(ordered)
}
