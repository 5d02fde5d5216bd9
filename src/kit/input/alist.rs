//! MacKay's `.alist` form of a sparse parity-check matrix.
//!
//! It has the numbers of bits and of checks; the greatest weights of a column and of a row; each column's weight;
//! each row's; each bit's checks; and each check's bits. Those count from 1, and zeros may pad their lines.

use algorithms::correct::ldpc::Graph;
use algorithms::sorting::Arrange;

use super::text::{is_blank, quoted};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;
use crate::words::joined;

/// The most bits, and the most checks.
pub const LONGEST: usize = 10_000;
pub const MOST_ONES: usize = 200_000;

/// Each line that is neither empty nor a comment, with its number.
fn lines(typed: &str) -> impl Iterator<Item = (usize, impl Iterator<Item = &str> + Clone)> {
    let lines = typed.split(if typed.contains('\n') { '\n' } else { '\r' });
    let words = lines.map(|line| {
        line.split('#')
            .next()
            .unwrap_or_default()
            .split(|sign| is_blank(sign) || sign == ',')
            .filter(|word| !word.is_empty())
    });
    (1..).zip(words).filter(|(_, words)| words.clone().next().is_some())
}

/// Whether it opens as one does, and not as rows of bits in two halves would.
pub fn is_alist(typed: &str) -> bool {
    let opening: Vec<Vec<&str>> = lines(typed).take(3).map(|(_, words)| words.take(3).collect()).collect();
    let is_pair =
        |line: &Vec<&str>| line.len() == 2 && line.concat().bytes().all(|digit| digit.is_ascii_digit());
    let has_no_bit = |line: &Vec<&str>| line.concat().bytes().any(|digit| digit > b'1');
    let is_header = opening.len() >= 2 && is_pair(&opening[0]) && opening[..2].iter().any(has_no_bit);
    is_header && opening.get(2).is_none_or(|weights| !is_pair(weights) || opening[0][0] == "2")
}

struct Numbers<'a> {
    words: Box<dyn Iterator<Item = (usize, &'a str)> + 'a>,
    /// That of the last one read.
    line: usize,
}

impl Numbers<'_> {
    fn next(&mut self) -> Result<Option<usize>, Message> {
        let Some((line, word)) = self.words.next() else { return Ok(None) };
        self.line = line;
        let number = word
            .parse::<u32>()
            .map_err(|_| message!("alist-not-a-number", line = grouped(line), typed = quoted(word)))?;
        Ok(Some(number as usize))
    }

    fn needed(&mut self) -> Result<usize, Message> {
        self.next()?.ok_or_else(|| message!("alist-cut-short", line = grouped(self.line)))
    }

    /// So many different checks or bits, from 0 and rising.
    fn list(&mut self, count: usize, last: usize, is_check: bool) -> Result<Vec<usize>, Message> {
        let mut list = Vec::new();
        while list.len() < count {
            match self.needed()? {
                0 => {}
                number if number <= last => list.push(number - 1),
                number => {
                    return Err(message!(
                        "alist-out-of-range",
                        line = grouped(self.line),
                        number,
                        is_check,
                        last
                    ));
                }
            }
        }
        list.arrange();
        match list.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(message!("alist-repeated", line = grouped(self.line), number = pair[0] + 1)),
            None => Ok(list),
        }
    }
}

pub fn read(typed: &str) -> Result<Graph, Message> {
    let words = lines(typed).flat_map(|(line, words)| words.map(move |word| (line, word)));
    let mut numbers = Numbers { words: Box::new(words), line: 0 };
    let [n, checks, _, _] = [numbers.needed()?, numbers.needed()?, numbers.needed()?, numbers.needed()?];
    if ![n, checks].iter().all(|count| (1..=LONGEST).contains(count)) {
        return Err(message!(
            "alist-size",
            n = grouped(n),
            checks = grouped(checks),
            most = grouped(LONGEST)
        ));
    }
    let weights = (0..n + checks).map(|_| numbers.needed()).collect::<Result<Vec<_>, _>>()?;
    let (columns, rows) = weights.split_at(n);
    let ones = [columns, rows].map(|weights| weights.iter().map(|&weight| weight as u64).sum::<u64>());
    if let Some(ones) = ones.into_iter().find(|&ones| ones > MOST_ONES as u64) {
        return Err(message!("alist-ones", ones = grouped(ones), most = grouped(MOST_ONES)));
    }
    let mut listed = vec![Vec::new(); checks];
    for (bit, &weight) in columns.iter().enumerate() {
        numbers.list(weight, checks, true)?.into_iter().for_each(|check| listed[check].push(bit));
    }
    for (check, (&weight, bits)) in (1usize..).zip(rows.iter().zip(&listed)) {
        if numbers.list(weight, n, false)? != *bits {
            return Err(message!("alist-disagrees", check, line = grouped(numbers.line)));
        }
    }
    while let Some(number) = numbers.next()? {
        if number != 0 {
            return Err(message!("alist-left-over", line = grouped(numbers.line)));
        }
    }
    Ok(Graph::new(n, listed))
}

/// Padded with zeros, as most programs want it.
pub fn write(graph: &Graph) -> String {
    let columns: Vec<Vec<usize>> =
        (0..graph.n()).map(|bit| graph.links(bit).iter().map(|link| link.0).collect()).collect();
    let rows: Vec<Vec<usize>> = (0..graph.checks()).map(|check| graph.bits_of(check).collect()).collect();
    let widest = [&columns, &rows].map(|lists| lists.iter().map(Vec::len).max().unwrap_or(0));
    let mut lines = vec![joined([graph.n(), graph.checks()], " "), joined(widest, " ")];
    lines.extend([&columns, &rows].map(|lists| joined(lists.iter().map(Vec::len), " ")));
    for (lists, width) in [&columns, &rows].into_iter().zip(widest) {
        // One heavy line would swell all the others.
        let padded = if width * lists.len() > 8 * MOST_ONES { 0 } else { width };
        let line = |list: &Vec<usize>| {
            joined((0..list.len().max(padded)).map(|place| list.get(place).map_or(0, |index| index + 1)), " ")
        };
        lines.extend(lists.iter().map(line));
    }
    lines.join("\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    const SMALL: &str = "4 2\n2 3\n1 2 1 1\n3 2\n1 0\n1 2\n1 0\n2 0\n1 2 3\n2 4 0\n";

    #[test]
    fn it_is_read_with_or_without_its_padding_and_written_back() {
        let graph = Graph::new(4, [vec![0, 1, 2], vec![1, 3]]);
        assert_eq!(write(&graph), SMALL);
        let bare = SMALL.replace(" 0", "");
        for typed in [
            SMALL,
            &bare,
            &SMALL.replace('\n', " \r\n"),
            &SMALL.replace('\n', "\r"),
            &format!("\u{FEFF}# H\n\n{SMALL}"),
        ] {
            assert!(is_alist(typed) && read(typed) == Ok(graph.clone()), "{typed:?}");
        }
    }

    #[test]
    fn rows_of_bits_are_no_alist() {
        for typed in
            ["1000 110\n0100 011\n0010 101", "1000 120\n0100 011\n0010 101", "1 0\n0 1", "1021 0110", ""]
        {
            assert!(!is_alist(typed), "{typed:?}");
        }
    }

    #[test]
    fn a_broken_one_is_refused_with_its_line() {
        for (old, new, cause) in [
            ("2 4 0\n", "", "ends after line 9"),
            ("2 4 0", "2 3 0", "for check 2, up to line 10"),
            ("2 4 0", "2 5 0", "5 is past the last bit"),
            ("2 4 0", "2 2 0", "2 is listed twice"),
            ("2 4 0", "2 4 0\n1", "goes on at line 11"),
            ("1 2 3\n", "1 -2 3\n", "line 9"),
            ("4 2\n", "4000000 2\n", "from 1 to 10,000"),
            ("1 2 1 1", "1 4000000000 1 1", "the limit is 200,000"),
        ] {
            let refusal = read(&SMALL.replacen(old, new, 1)).unwrap_err().text();
            assert!(refusal.contains(cause), "{refusal}");
        }
    }
}
