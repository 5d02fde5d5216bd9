//! The card in which a problem is worked by hand: every working can be finished in it, and what its buttons do.

use kit::draft::forget_stale_moves;
use kit::exercise::Difficulty;
use kit::lab::AnyLab;
use kit::lab_form::{self, Form};
use kit::link::Link;
use kit::marking::conventions;
use kit::scene::{Action, Card, Edit, Entry, Figure, Mark, Tone};
use kit::{Params, moves, testing};

use crate::support::{draw, for_every_lab, lab, open};

for_every_lab!(taps_and_cells_make_every_move, starts_under_any_convention);

fn card(link: &Link) -> Card {
    draw(link).unwrap_or_else(|error| panic!("{link}: {error}")).cards().next().unwrap().clone()
}

fn marks(card: &Card) -> Vec<&Mark> {
    card.figures.iter().flat_map(testing::marks).collect()
}

fn entries(card: &Card) -> Vec<&Entry> {
    let tables = card
        .figures
        .iter()
        .filter_map(|figure| if let Figure::Table(table) = figure { Some(table) } else { None });
    tables
        .flat_map(|table| &table.rows)
        .flat_map(|row| &row.cells)
        .filter_map(|cell| cell.entry.as_deref())
        .collect()
}

/// Those from the figure of this index on.
fn buttons(card: &Card, from: usize) -> Vec<(&str, &Action)> {
    let rows = card.figures[from..]
        .iter()
        .filter_map(|figure| if let Figure::Buttons(buttons) = figure { Some(buttons) } else { None });
    rows.flatten().filter_map(|button| Some((button.label.as_str(), button.action.as_ref()?))).collect()
}

fn after(link: &Link, action: &Action) -> Link {
    let mut link = link.clone();
    link.apply(action);
    link
}

/// Presses a button, or taps a mark, whose name starts so.
fn press(link: &mut Link, name: &str) {
    let card = card(link);
    let tapped =
        marks(&card).into_iter().filter_map(|mark| Some((mark.label.as_str(), mark.action.as_ref()?)));
    let (_, action) = buttons(&card, 0)
        .into_iter()
        .chain(tapped)
        .find(|(label, _)| label.starts_with(name))
        .unwrap_or_else(|| panic!("{link} has no {name}"));
    link.apply(action);
}

fn news(link: &Link) -> String {
    let Figure::Verdict(verdict) = &card(link).figures[0] else { panic!("{link}") };
    format!("{} {}", verdict.heading, verdict.reason.plain())
}

fn made(link: &Link) -> Vec<&str> {
    moves::split(link.params.typed("moves")).collect()
}

/// Whether so many taps, the last of which may be a cell that is given one of `values`, make one more move.
fn can_move(link: &Link, values: &[String], taps: usize) -> bool {
    let (card, count) = (card(link), made(link).len());
    assert!(entries(&card).len() <= 1, "{link}");
    let typed = entries(&card)
        .into_iter()
        .flat_map(|entry| values.iter().map(|value| Entry::entering(&entry.action, value)));
    let tapped = marks(&card)
        .into_iter()
        .filter_map(|mark| mark.action.as_ref())
        .chain(buttons(&card, 2).into_iter().map(|(_, action)| action));
    let next: Vec<Link> = typed.chain(tapped.cloned()).map(|action| after(link, &action)).collect();
    let (tries, picks): (Vec<Link>, Vec<Link>) = next.into_iter().partition(|next| made(next).len() > count);
    tries.iter().any(|next| {
        labs::run(&next.lab, &Form::new(lab(&next.lab), &next.params).inputs(next).params)
            .unwrap()
            .progress
            .unwrap()
            .first_wrong
            .is_none()
    }) || taps > 1 && picks.iter().any(|next| can_move(next, values, taps - 1))
}

fn taps_and_cells_make_every_move(lab: &AnyLab) {
    let Some(exercise) = lab.exercise else { return };
    for seed in 1..=exercise.generator.kinds as u64 {
        for (difficulty, radix) in
            [(Difficulty::Easy, "3"), (Difficulty::Medium, "2"), (Difficulty::Hard, "2")]
        {
            let problem = exercise.generate(difficulty, seed, &Params::from([("radix", radix)])).unwrap();
            let mut link = Link { lab: lab.name.into(), params: problem.with("practise", "1") };

            while !news(&link).starts_with("Done.") {
                let before = link.clone();
                press(&mut link, "Hint");
                assert!(news(&link).starts_with("Hint.") && made(&link) == made(&before), "{link}");
                press(&mut link, "Make the move");
                let own = made(&link)[made(&before).len()];
                let values: Vec<String> = [moves::unquote(own)]
                    .into_iter()
                    .chain((0..20).map(|number| number.to_string()))
                    .collect();
                assert!(can_move(&before, &values, 3), "{before} cannot make {own}");
            }
            let count = made(&link).len();
            assert!(news(&link).contains(&format!("no slips and {} hints", 2 * count)), "{}", news(&link));
            assert!(
                marks(&card(&link)).iter().all(|mark| mark.action.is_none())
                    && entries(&card(&link)).is_empty(),
                "{link}"
            );
        }
    }
}

#[test]
fn a_slip_is_shown_once_counted_once_and_never_applied() {
    let mut link = open("#/huffman?source=0.4 0.3 0.2 0.1&practise=1");
    ["D:", "B:"].iter().for_each(|name| press(&mut link, name));
    assert_eq!(news(&link), "Not that. 0.3 is not among the two lightest: 0.2 is still there.");
    press(&mut link, "Hint");
    let lit: Vec<String> = marks(&card(&link))
        .iter()
        .filter(|mark| mark.tone == Tone::Warn)
        .map(|mark| mark.label.clone())
        .collect();
    assert_eq!(lit, ["C: 0.2", "D: 0.1"]);
    ["C:", "C:", "D:", "C:", "B:", "C+D:", "Undo a move"].iter().for_each(|name| press(&mut link, name));
    assert_eq!(made(&link), ["D+C"]);
    assert_eq!(card(&link).note.plain(), "moves 1 · slips 1 · hints 1");
    press(&mut link, "Start again");
    assert_eq!(link, open("#/huffman?source=0.4 0.3 0.2 0.1&practise=1"));
}

#[test]
fn a_shared_link_holds_the_place_where_the_student_is_stuck() {
    let stuck = open("#/lzw?text=ABAB&practise=1&moves=A, 65, A&move_slips=3&move_hints=1");
    let shared = open(&Form::new(lab("lzw"), &stuck.params).share(&stuck).to_string());
    assert!(news(&shared).starts_with("Without its next letter."), "{}", news(&shared));
    assert_eq!(entries(&card(&shared))[0].refused, "A");
    assert_eq!(card(&shared).note.plain(), "moves 2 · slips 1 · hints 0");
    // Moves alone mean practice, and a plus that was not escaped arrives as a space.
    assert!(news(&open("#/huffman?source=0.4 0.3 0.2 0.1&moves=C+D")).starts_with("Good."));
}

#[test]
fn a_text_shown_in_part_says_where_there_is_more() {
    let ends = |link: &Link| {
        let card = card(link);
        let tokens = card.figures.iter().find_map(|figure| match figure {
            Figure::Strip(strip) => Some(&strip.tokens),
            _ => None,
        });
        [tokens.unwrap().first(), tokens.unwrap().last()].map(|token| token.unwrap().text.plain())
    };
    let mut link = open("#/words?text=a b c d e f g h i j k l m&practise=1");
    assert_eq!(ends(&link), ["a", "…"]);
    for _ in 0..24 {
        press(&mut link, "Hint");
        press(&mut link, "Make the move");
    }
    assert_eq!(ends(&link), ["…", "m"]);
}

#[test]
fn moves_go_with_their_problem_and_stay_through_an_answer() {
    let before = open("#/huffman?source=0.4 0.3 0.2 0.1&moves=C%2BD&move_slips=2");
    let edited = |name, value| {
        let mut edited = after(&before, &Action::set(name, value));
        forget_stale_moves(&Form::new(lab("huffman"), &before.params), &before, &mut edited);
        ["moves", "move_slips"].map(|name| edited.params.has(name))
    };
    assert_eq!(
        [edited("source", "1 1"), edited("radix", "3"), edited("answer", "1")],
        [[false; 2], [false; 2], [true; 2]]
    );
    assert_eq!(edited("ask", "average_length"), [false; 2]);
}

#[test]
fn the_end_names_the_students_convention_and_offers_to_keep_it() {
    let mut link = open("#/huffman?source=0.4 0.29 0.2 0.11&moves=C%2BD,B%2BC,A%2BB");
    press(&mut link, "0 to the lighter");
    assert!(
        news(&link).starts_with("Done. Your working gives 0, 10, 111, 110. The lab gives the same with"),
        "{}",
        news(&link)
    );
    let card = card(&link);
    let (_, keep) = buttons(&card, 0).into_iter().find(|(label, _)| label.starts_with("Keep")).unwrap();
    assert!(keep.0.contains(&Edit::Keep("zero=lighter".into())), "{keep:?}");
    assert_eq!(
        news(&after(&link, keep)),
        "Done. Your working gives 0, 10, 111, 110. It took no slips and no hints."
    );
}

#[test]
fn a_leaf_stays_picked_through_a_slip_at_its_neighbour() {
    let mut link = open("#/prufer?edges=1-2 2-3 3-4 2-5&practise=1");
    ["Vertex 1", "Vertex 3", "Vertex 2"].iter().for_each(|name| press(&mut link, name));
    assert_eq!(
        (made(&link), card(&link).note.plain().as_str()),
        (vec!["1:2"], "moves 1 · slips 1 · hints 0")
    );
}

#[test]
fn a_hint_speaks_of_the_move_that_it_then_makes() {
    for (fragment, hint, own) in [
        (
            "prefix?code=1,011,01110,1110,10011&ask=uniquely_decodable&moves=110,0011,10,/,0",
            "Take 10 off the front of 10011.",
            "011",
        ),
        (
            "hamming?received=10100110&extended=1&moves=all:even,s3:odd,s2:odd,s1:even",
            "the overall check holds",
            "none",
        ),
        ("hamming?received=0110001&decoder=detect&moves=s1:odd,s2:odd,s3:even", "detect only", "none"),
    ] {
        let mut link = open(&format!("#/{fragment}"));
        press(&mut link, "Hint");
        assert!(news(&link).contains(hint), "{}", news(&link));
        press(&mut link, "Make the move");
        assert_eq!(made(&link).last(), Some(&own));
    }
}

/// As the menu opens a lab whose convention was kept.
fn starts_under_any_convention(lab: &AnyLab) {
    let Some(exercise) = lab.exercise else { return };
    let example = open(&format!("#/{}", lab.name));
    for changes in conventions(&exercise, &example.params) {
        let params =
            changes.iter().fold(Params::default(), |params, (name, value)| params.with(name, value.as_str()));
        let opened = lab_form::start(lab, &Link { lab: lab.name.into(), params }).link;
        draw(&opened).unwrap_or_else(|error| panic!("{opened}: {error}"));
    }
}
