//! What holds of the code whatever is sent: its parameters, its dual, and the columns of H that make its distance.

use algorithms::correct::linear::bounds::Bounds;
use kit::exercise::joined;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::scene::{Card, Stat};
use kit::{label, message, prose, text};

use super::Page;
use crate::common::count::amount;
use crate::common::tables::{self, Grid, WIDEST, in_a_row, link, sparse};
use crate::linear::input::Definition;
use crate::linear::stages::MOST_ROWS;

const LONGEST_LIST: usize = 128;

pub fn summary(page: &Page) -> Card {
    let (report, code, field) = (page.report, &page.input.code, &page.input.code.field);
    let (n, k, q) = (report.n, report.k, field.order());
    let known = |value: Option<usize>| value.map_or("?".into(), |value| value.to_string());
    let distance = match report.distance {
        Some(distance) => {
            Stat::new(label!("distance"), distance, prose!("corrects", count = (distance - 1) / 2))
        }
        None if k == 0 => Stat::new(label!("distance"), "—", label!("one-codeword")),
        None => Stat::new(label!("distance"), format!("≤ {}", most_distance(page)), label!("not-searched")),
    };
    let radius = match report.perfect {
        _ if report.covering_radius.is_none() => prose!("radius-unsearched", most = n - k),
        perfect => prose!("radius-note", is_perfect = perfect == Some(true)),
    };
    let stats = vec![
        Stat::new(
            label!("dimension"),
            k,
            prose!("dimension-note", count = amount(&Bounds { q, n, d: 1 }.power(k)), is_one = k == 0, k, n),
        ),
        distance,
        Stat::new(label!("covering-radius"), known(report.covering_radius), radius),
    ];
    let title = text!("code-title", parameters = tables::parameters(n, k, report.distance), q);
    let dual = (k < n).then(|| {
        link(label!("open-dual"), "linear", field, &[("generator", &tables::rows(&code.checks, field))])
    });
    let bounds = report.distance.and_then(|d| {
        link(
            label!("open-bounds"),
            "bounds",
            // They depend only on its size.
            &algorithms::algebra::Field::of_order(q).ok()?,
            &[("n", &n.to_string()), ("k", &k.to_string()), ("d", &d.to_string())],
        )
    });
    Card::new(title, "")
        .with(stats)
        .maybe(as_a_list(page).map(|sentence| sentence.prose()))
        .with(duality(page).prose())
        .maybe(in_a_row([dual.flatten(), bounds]))
}

/// Dependent rows may have been meant as all the codewords.
fn as_a_list(page: &Page) -> Option<Message> {
    let (input, field, rows) = (page.input, &page.input.code.field, &page.input.given.rows);
    if !matches!(input.definition, Definition::Generator)
        || !(input.code.k() + 1..=LONGEST_LIST).contains(&rows.len())
    {
        return None;
    }
    let multiples = field.elements().flat_map(|factor| rows.iter().map(move |row| field.scaled(row, factor)));
    let differences = rows.iter().flat_map(|one| rows.iter().map(move |other| field.difference(one, other)));
    Some(match multiples.chain(differences).find(|word| !rows.contains(word)) {
        Some(word) => message!("listed-not-linear", word = tables::brief(&word, field)),
        None => message!("listed-linear"),
    })
}

/// No more than the lightest row of the reduced generator, nor than the bounds allow.
fn most_distance(page: &Page) -> usize {
    let code = &page.input.code;
    let lightest =
        code.standard.reduced.rows.iter().map(|row| algorithms::algebra::weight(row)).min().unwrap_or(1);
    let distances: Vec<usize> = (1..=lightest).collect();
    distances
        .partition_point(|&d| Bounds { q: code.field.order(), n: code.n(), d }.most_dimension() >= code.k())
}

fn duality(page: &Page) -> Message {
    let (code, n, k) = (&page.input.code, page.report.n, page.report.k);
    let rows = &code.generator.rows;
    let is_inside = 2 * k <= n
        && rows
            .iter()
            .enumerate()
            .all(|(index, row)| rows[index..].iter().all(|other| code.field.dot(row, other) == 0));
    let distance = page.report.working.weights.as_ref().and_then(|weights| weights.dual_distance());
    let parameters = tables::parameters(n, n - k, distance);
    message!(
        "dual",
        parameters,
        kind = if !is_inside || k == 0 {
            "other"
        } else if 2 * k == n {
            "same"
        } else {
            "inside"
        }
    )
}

pub fn dependent(page: &Page) -> Option<Card> {
    let (input, field, word) = (page.input, &page.input.code.field, page.report.working.closest.as_ref()?);
    let columns: Vec<usize> = (0..word.len()).filter(|&column| word[column] != 0).collect();
    let term = |&column: &usize| {
        format!(
            "{}H_{{{}}}",
            if word[column] == 1 { String::new() } else { word[column].to_string() },
            column + 1
        )
    };
    let sum = (columns.len() <= 8).then(|| Prose::math(joined(columns.iter().map(term), " + ") + " = 0"));
    let distance = columns.len();
    let card = Card::new(label!("dependent"), prose!("dependent-note", distance));
    let is_drawn = (1..=MOST_ROWS).contains(&input.code.checks.height()) && word.len() <= WIDEST;
    let grid = Grid {
        name: "H",
        matrix: &input.code.checks,
        columns: &input.columns,
        tinted: &columns,
        editing: None,
    };
    let reasons = [
        message!(
            "dependent-columns",
            count = distance,
            columns = list::brief(columns.iter().map(|column| column + 1)),
            word = sparse(word, field)
        ),
        if distance > 1 { message!("none-fewer", fewer = distance - 1) } else { Message::default() },
    ];
    Some(
        if is_drawn { grid.add_to(card, field, page.view) } else { card }
            .maybe(sum)
            .with(list::sentences(reasons).prose()),
    )
}
