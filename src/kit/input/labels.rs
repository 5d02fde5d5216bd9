//! Which of some names each label means, as people write them: `b` for B, `y2` for y₂, `πB`, `P(X = 1)`.

use std::collections::BTreeMap;

/// x₁, x_1 and x1 are one name.
pub fn plain(name: &str) -> String {
    let on_the_line =
        |sign: char| ('₀'..='₉').zip('0'..='9').find(|pair| pair.0 == sign).map_or(sign, |pair| pair.1);
    name.chars().filter(|&sign| !"_{}".contains(sign) || name.len() == 1).map(on_the_line).collect()
}

/// For each label the index of its name, if each means a different one. Labels that are not the names, but are
/// numbered from 0 or from 1, go by those numbers.
pub fn matched(labels: &[String], names: &[String]) -> Option<Vec<usize>> {
    let spellings: [fn(&str) -> String; 2] = [plain, |name| plain(name).to_lowercase()];
    let by_name = spellings.into_iter().flat_map(|spelt| [0, 1].map(|skipped| (spelt, skipped))).map(
        |(spelt, skipped)| {
            let places: BTreeMap<String, usize> = names.iter().map(|name| spelt(name)).zip(0..).collect();
            // The letter that is skipped is the π of πB.
            let place =
                |label: &String| places.get(&spelt(label).chars().skip(skipped).collect::<String>()).copied();
            labels.iter().map(place).collect::<Option<Vec<usize>>>().filter(|_| places.len() == names.len())
        },
    );
    let by_number = [1, 0].into_iter().filter(|_| labels.len() == names.len()).map(|first| {
        let number =
            |label: &String| plain(label).trim_start_matches(char::is_alphabetic).parse::<usize>().ok();
        labels
            .iter()
            .map(|label| number(label)?.checked_sub(first).filter(|&place| place < names.len()))
            .collect()
    });
    let all_differ = |places: &Vec<usize>| {
        let mut is_taken = vec![false; names.len()];
        places.iter().all(|&place| !std::mem::replace(&mut is_taken[place], true))
    };
    by_name.chain(by_number).flatten().find(all_differ)
}

#[cfg(test)]
mod tests {
    fn matched(labels: &str, names: &str) -> Option<Vec<usize>> {
        let words = |text: &str| text.split(' ').map(String::from).collect::<Vec<_>>();
        super::matched(&words(labels), &words(names))
    }

    #[test]
    fn labels_go_by_name_and_then_by_number() {
        for (labels, names) in [
            ("b a", "A B"),
            ("y2 y_1", "y₁ y₂"),
            ("πB πA", "A B"),
            ("s2 s1", "A B"),
            ("1 0", "x₁ x₂"),
            ("p1 p0", "0 1"),
            ("A a", "a A"),
        ] {
            assert_eq!(matched(labels, names), Some(vec![1, 0]), "{labels}");
        }
        assert_eq!(matched("B", "A B C"), Some(vec![1]));
        assert_eq!(
            [("A C", "A B"), ("A A", "A B"), ("1 3", "A B")].map(|(labels, names)| matched(labels, names)),
            [None, None, None]
        );
    }
}
