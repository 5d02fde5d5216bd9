//! The readers of links, typed text and files. What one accepts must survive being written and read again.

use algorithms::algebra::Field;
use algorithms::compress::lz77::Format;
use algorithms::media::{Media, file};
use kit::input::matrix::{Fractions, Matrix};
use kit::input::{self, code_table, hex, text};
use kit::language::Message;
use kit::language::number::grouped;
use kit::link::{Link, is_mangled};

/// What was read, if anything. A refusal must be short enough to stand beside a field.
fn accepted<T>(result: Result<T, impl Into<Message>>) -> Option<T> {
    let result = result.map_err(|error| error.into().to_string());
    result.inspect_err(|refusal| assert!((1..2_000).contains(&refusal.len()), "{refusal}")).ok()
}

pub fn link(input: &[u8]) {
    let link = Link::parse(&String::from_utf8_lossy(input));
    let written = link.to_string();
    assert!(!is_mangled(&written));
    // A name that no lab has need not survive.
    assert_eq!(Link::parse(&written).params, link.params);
}

pub fn encodings(input: &[u8]) {
    accepted(text::decode(input));
    let typed = String::from_utf8_lossy(input);
    let marked = format!("\u{FEFF}{typed}");
    let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_eq!([text::decode(marked.as_bytes()).unwrap(), text::decode(&wide).unwrap()], [&*typed; 2]);
}

pub fn source(input: &[u8]) {
    let typed = String::from_utf8_lossy(input);
    let read = input::source::read(&typed, input.len().is_multiple_of(2));
    for reading in read.as_ref().err().into_iter().flat_map(|error| error.readings()) {
        let again = input::source::read(&reading.source, true);
        assert!(
            again.err().is_none_or(|error| error.readings().iter().all(|next| next.source != reading.source)),
            "a fix leads to itself"
        );
    }
    if let Some(source) = accepted(read) {
        assert_eq!(source.symbols().len(), source.weights().len());
        assert!(
            source.weights().iter().all(|weight| weight <= source.total() && !source.show(weight).is_empty())
        );
    }
}

pub fn code_table(input: &[u8]) {
    let Some(code) = accepted(code_table::read_with_letters(&String::from_utf8_lossy(input))) else { return };
    let rows = code.names().iter().zip(code.words()).map(|(name, word)| (name.as_str(), word.as_str()));
    let again = code_table::read_with_letters(&code_table::write(rows)).unwrap();
    assert_eq!((again.names(), again.words()), (code.names(), code.words()));
}

pub fn numbers(input: &[u8]) {
    let typed = String::from_utf8_lossy(input);
    if let Some(number) = accepted(input::number::read(&typed)) {
        assert!(accepted(input::number::read(&number.to_string())).is_none_or(|again| again == number));
    }
    if let Some(whole) = accepted(input::whole::read(&typed, 0..=u64::MAX)) {
        assert_eq!(input::whole::read(&grouped(whole).to_string(), 0..=u64::MAX), Ok(whole));
    }
    if let Some(natural) = accepted(input::natural::read(&typed)) {
        assert_eq!(input::natural::read(&natural.to_string()), Ok(natural));
    }
    if let Some(positions) = accepted(input::positions::read(&typed)) {
        assert_eq!(input::positions::read(&positions.to_string()), Ok(positions));
    }
    assert!(accepted(input::lengths::read(&typed)).is_none_or(|lengths| !lengths.contains(&0)));
}

pub fn bits(input: &[u8]) {
    let typed = String::from_utf8_lossy(input);
    let words = accepted(input::bits::words(&typed, 256, 20)).unwrap_or_default();
    let others = [accepted(input::bits::read(&typed, 256)), accepted(input::polynomial::read(&typed, 64))];
    for word in words.into_iter().chain(others.into_iter().flatten()) {
        assert_eq!(input::bits::read(&word.to_string(), 256), Ok(word));
    }
    assert!(
        accepted(input::digits::read(&typed, 3))
            .is_none_or(|digits| digits.chars().all(|digit| digit.is_digit(3)))
    );
    accepted(hex::read(&typed, 255));
    assert_eq!(hex::read(&hex::write(input), input.len()).unwrap(), input);
}

pub fn matrix(input: &[u8]) {
    let symbols = [2, 3, 10, 256][input.len() % 4];
    let Some(matrix) = accepted(Matrix::read(&String::from_utf8_lossy(input), symbols, 100)) else { return };
    let rows = matrix.rows();
    assert_eq!(rows.concat(), matrix.words().concat());
    assert!(rows.iter().all(|row| !row.is_empty() && row.iter().all(|&entry| u32::from(entry) < symbols)));
    assert_eq!(Matrix::read(&format!("{rows:?}"), symbols, 100).unwrap().rows(), rows);
}

pub fn fractions(input: &[u8]) {
    let typed = String::from_utf8_lossy(input);
    if let Some(symbols) = accepted(input::matrix::symbols::read(&typed, 20)) {
        assert!(symbols.iter().all(|row| row.len() == symbols[0].len()));
    }
    let Some(matrix) = accepted(Fractions::read(&typed, 20)) else { return };
    let (height, width) = (matrix.rows.len(), matrix.rows[0].len());
    assert!(matrix.rows.iter().all(|row| row.len() == width));
    assert!(
        [0, height].contains(&matrix.names.rows.len()) && [0, width].contains(&matrix.names.columns.len())
    );
    // An edited cell rewrites the matrix, so that must never change the other numbers.
    let written = matrix.write();
    assert!(
        accepted(Fractions::read(&written, 20)).is_none_or(|again| again.rows == matrix.rows),
        "{written}"
    );
}

/// What the decoders near the limit take: an `.alist`, soft values, and a word with erasures.
pub fn sparse(input: &[u8]) {
    use input::{alist, bits, reals};
    let typed = String::from_utf8_lossy(input);
    if let Some(graph) = accepted(alist::read(&typed)) {
        assert_eq!(alist::read(&alist::write(&graph)).ok(), Some(graph));
    }
    if let Some(values) = accepted(reals::read(&typed, 100)) {
        assert_eq!(reals::read(&values.written().join(" "), 100).ok(), Some(values));
    }
    if let Some(word) = accepted(bits::read_erased(&typed, 100)) {
        assert_eq!(bits::read_erased(&bits::write_erased(&word), 100).ok(), Some(word));
    }
}

pub fn algebra(input: &[u8]) {
    use input::algebra::polynomial::{self, Order};
    use input::algebra::{element, word};
    let typed = String::from_utf8_lossy(input);
    let field = Field::of_order([2, 3, 4, 9, 11, 16, 256][input.len() % 7]).unwrap();
    if let Some(element) = accepted(element::read(&typed, &field)) {
        assert_eq!(element::read(&element.to_string(), &field).ok(), Some(element));
    }
    if let Some(symbols) = accepted(word::read(&typed, &field, 100)) {
        assert_eq!(word::read(&word::write(&symbols, &field), &field, 100).ok(), Some(symbols));
    }
    if let Some(read) = accepted(polynomial::read(&typed, &field, Order::High, 100)) {
        assert_eq!(polynomial::read(&read.to_string(), &field, Order::High, 100).ok(), Some(read));
    }
    accepted(polynomial::factors(&typed, &field, 100));
    accepted(input::expression::Expression::read(&typed, "").and_then(|expression| expression.whole()));
}

pub fn pairs(input: &[u8]) {
    let Some(pairs) = accepted(input::pairs::read(&String::from_utf8_lossy(input))) else { return };
    let written: String = pairs.iter().copied().map(input::pairs::write).collect();
    assert_eq!(input::pairs::read(&written), Ok(pairs), "{written}");
}

pub fn graph(input: &[u8]) {
    use input::graph::{edges, sequence, write_edges, write_sequence};
    let typed = String::from_utf8_lossy(input);
    if let Some(labels) = accepted(sequence(&typed)) {
        assert_eq!(sequence(&write_sequence(labels.iter().copied(), 0)), Ok(labels));
    }
    if let Some(written) = accepted(edges(&typed)).map(|edges| write_edges(&edges, 0)) {
        assert_eq!(write_edges(&edges(&written).unwrap(), 0), written);
    }
}

pub fn samples(input: &[u8]) {
    let Some(rows) = accepted(input::samples::read(&String::from_utf8_lossy(input))) else { return };
    assert!(rows.iter().all(|row| !row.is_empty() && row.len() == rows[0].len()));
    assert_eq!(input::samples::read(&format!("{rows:?}")), Ok(rows));
}

pub fn media(input: &[u8]) {
    match accepted(file::read(input)).map(|read| read.media) {
        Some(Media::Picture(picture)) => {
            assert!(picture.pixels.len().is_multiple_of(picture.width));
            let sides = [picture.width, picture.pixels.len() / picture.width];
            assert!(sides.iter().all(|side| (1..=file::SIDE_LIMIT).contains(side)));
        }
        Some(Media::Sound(sound)) => assert!(file::RATES.contains(&sound.rate) && !sound.samples.is_empty()),
        _ => {}
    }
}

pub fn tokens(input: &[u8]) {
    for format in [Format::Triples, Format::Lzss, Format::Runs] {
        if let Some(tokens) = accepted(input::tokens::read(&String::from_utf8_lossy(input), format)) {
            let written =
                kit::words::joined(tokens.iter().map(|token| input::tokens::write(token, format)), " ");
            assert_eq!(input::tokens::read(&written, format), Ok(tokens), "{written}");
        }
    }
}
