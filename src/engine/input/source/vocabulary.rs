//! The words by which titles, headings and totals are known, in the languages of the courses served.

/// What a heading says its column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Symbols,
    Weights,
    /// Codewords, lengths, running sums, row numbers.
    Other,
}

// A word that ends in `*` stands for every word that begins so.
const OTHER: &str = "cum* running kumul* code codes codeword* kod* kód* код* length* len ilgis hossz bit bits log* \
                     index id no nr rank row info* entropy";
const WEIGHTS: &str = "prob* freq* fréq* frec* count counts weight* occurrence* percent* share tikimyb* dažn* kiekis \
                       valószín* gyakoris* ймовірн* імовірн* вероятн* частот* кількість wahrschein* häufig* anzahl \
                       prawdop* pravděp* πιθανότ* συχνότ*";
const SYMBOLS: &str = "sym symb* simb* símb* szimb* симв* σύμβ* letter* char chars character* name word message event \
                       outcome raidė betű літера буква zeichen buchstabe znak";
const TOTALS: &str = "total totals subtotal sum suma summa summe somme gesamt viso összesen összeg разом всього \
                      усього сума сумма итого всего razem celkem σύνολο";
const TITLES: &str = "exercise problem task example question table page sheet homework lecture variant source \
                      aufgabe uždavinys užduotis feladat задача завдання вправа варіант";

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

fn lists(vocabulary: &str, word: &str) -> bool {
    word.len() > 1
        && vocabulary
            .split(' ')
            .any(|known| known.strip_suffix('*').map_or(known == word, |stem| word.starts_with(stem)))
}

/// What a heading says in words, or as `p(x)` or `p_i`. A single letter might be a symbol, so is none.
pub fn heading(cell: &str) -> Option<Heading> {
    let says = |vocabulary| words(cell).take(8).any(|word| lists(vocabulary, &word));
    let is_formula =
        ["p(", "p_i", "p_{i", "p_k", "pᵢ", "pr("].iter().any(|start| cell.to_lowercase().starts_with(start));
    let known = [(OTHER, Heading::Other), (WEIGHTS, Heading::Weights), (SYMBOLS, Heading::Symbols)];
    let said = known.into_iter().find(|(vocabulary, _)| says(vocabulary)).map(|(_, heading)| heading);
    said.or(is_formula.then_some(Heading::Weights))
}

/// The same, for a cell that is known to be a heading, where `p` and `x` mean something too.
pub fn short_heading(cell: &str) -> Option<Heading> {
    match cell.to_lowercase().replace(['_', ' '], "").as_str() {
        "p" | "pi" | "pr" | "f" | "fi" | "n" | "ni" | "w" | "wi" | "%" | "p,%" | "value" => {
            Some(Heading::Weights)
        }
        "x" | "xi" | "s" | "si" | "ai" => Some(Heading::Symbols),
        "#" | "№" | "l" | "li" => Some(Heading::Other),
        _ => heading(cell),
    }
}

/// `Total`, `Grand total:`, `Iš viso`.
pub fn is_total(cell: &str) -> bool {
    words(cell).take(2).any(|word| lists(TOTALS, &word))
}

/// `Exercise 3` or `Table 2.1: vowels`, which would otherwise pass for a symbol and its count.
pub fn is_title(line: &str) -> bool {
    let mut parts = line.split(' ');
    let (word, number) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    word.starts_with(char::is_uppercase)
        && lists(TITLES, &word.to_lowercase())
        && number.starts_with(|digit: char| digit.is_ascii_digit())
        && !number.trim_end_matches([',', ';', '\t']).contains([',', ';', '\t'])
        && !parts
            .any(|part| part.starts_with("0.") || part.starts_with("0,") || part.contains(['/', '%', '=']))
}

/// Words rather than a symbol: longer than any of the table's own names, and spaced or much longer.
pub fn is_prose(text: &str, longest_name: usize) -> bool {
    let length = text.chars().count();
    let is_wordy = words(text).any(|word| word.chars().count() > 2) || text.starts_with('#');
    is_wordy && length > longest_name && (text.contains(' ') || length > 2 * longest_name + 2)
}
