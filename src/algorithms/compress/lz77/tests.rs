use super::{Finder, Format, Match, Rules, copy, encode};
use crate::compress::samples;

fn texts() -> impl Iterator<Item = Vec<char>> {
    let bytes = samples::texts().into_iter().map(|text| text.into_iter().take(600).map(char::from).collect());
    bytes.chain(["žąsis žąsis 鵝鵝鵝 🦆x🦆x🦆".chars().collect()])
}

fn settings() -> impl Iterator<Item = Rules> {
    let sizes = [(1, 1, 1), (2, 9, 2), (7, 2, 1), (8, 5, 3), (31, 300, 2), (4_096, 255, 4)];
    (0..72).map(move |index: usize| {
        let ((window, longest, shortest), format) =
            (sizes[index / 12], [Format::Triples, Format::Lzss, Format::Runs][index % 3]);
        Rules { format, window, longest, shortest, takes_farthest: index % 2 == 1, overlaps: index % 4 < 2 }
    })
}

/// The finder's plain twin: every offset is tried.
fn plainly_longest(text: &[char], position: usize, rules: Rules) -> Option<Match> {
    let mut best: Option<Match> = None;
    for offset in 1..=rules.window.min(position) {
        let mut length = 0;
        while length < rules.longest
            && (rules.overlaps || length < offset)
            && text.get(position + length) == Some(&text[position - offset + length])
        {
            length += 1;
        }
        if length > 0
            && best.is_none_or(|best| length > best.length || length == best.length && rules.takes_farthest)
        {
            best = Some(Match { offset, length });
        }
    }
    best
}

#[test]
fn the_finder_agrees_with_its_plain_twin() {
    for text in texts() {
        for rules in settings().filter(|rules| rules.format == Format::Triples) {
            let mut finder = Finder::new(&text, rules);
            for position in (0..text.len()).filter(|position| position % 50 < 30) {
                assert_eq!(
                    finder.longest(position),
                    plainly_longest(&text, position, rules),
                    "{rules:?} at {position}"
                );
            }
        }
    }
}

#[test]
fn the_tokens_give_the_text_back() {
    for text in texts() {
        for (rules, known) in settings().zip([0, 0, 0, 0, 5].into_iter().cycle()) {
            let mut decoded = text[..known.min(text.len())].to_vec();
            encode(&text, decoded.len(), rules, |token| {
                assert!(token.start == decoded.len() && token.end() > token.start);
                assert!(
                    token
                        .copy
                        .is_none_or(|copy| rules.format == Format::Triples || copy.length >= rules.shortest)
                );
                decoded.extend(&text[token.start..token.copied().start]);
                token.copy.into_iter().for_each(|found| copy(&mut decoded, found));
                decoded.extend(&text[token.copied().end..token.end()]);
            });
            assert_eq!(decoded, text);
        }
    }
}
