use kit::Params;
use kit::exercise::Part;
use kit::lab::report;
use kit::link::Link;

use super::report::Problem;
use super::solution::{Solution, working};
use super::{Sheet, latex};

fn parts(link: &Link) -> Vec<Part> {
    let exercise = crate::find(&link.lab).unwrap().exercise.unwrap();
    exercise.pose(&link.params, |posed| posed.solved.working(posed.question.name)).unwrap()
}

#[test]
fn every_kind_of_problem_has_every_part_of_its_working_and_keeps_its_answer_back() {
    for (exercise, difficulty) in
        crate::exercises().flat_map(|exercise| ["easy", "medium", "hard"].map(|level| (exercise, level)))
    {
        let count = exercise.generator.kinds.to_string();
        let settings =
            Params::from([("topics", exercise.lab), ("count", &count), ("difficulty", difficulty)]);
        for Problem { lab, params, .. } in report::<Sheet>(&settings).unwrap().problems {
            let link = Link { lab: lab.into(), params: params.clone() };
            for part in parts(&link) {
                assert!(
                    working(&link, vec![part]).is_some_and(|figures| !figures.is_empty()),
                    "{link} lacks a card that its exercise names"
                );
            }
            let (answer, statement) =
                (exercise.solution(&params).unwrap(), Solution::of(lab, &params, false).statement.plain());
            // A short answer, or a message of bits, may turn up by chance.
            let is_telling = answer.len() > 4 && !["hamming", "block", "crc"].contains(&lab);
            assert!(
                statement.len() > 40 && !(is_telling && statement.contains(&answer)),
                "{link}: {statement}"
            );
        }
    }
}

#[test]
fn a_statement_spells_out_the_conventions_and_hides_a_check_digit() {
    let stated = |fragment| {
        let link = Link::parse(fragment);
        Solution::of(&link.lab, &link.params, false).statement.plain()
    };
    assert!(stated("#/huffman?source=1 2 3").contains("goes below its equals"));
    assert!(stated("#/huffman?source=1 2 3&ties=ABOVE").contains("goes above its equals"));
    assert!(stated("#/vigenere?text=A B&key=C&first=1").contains("shifts by 1"));
    assert!(stated("#/checkdigit?number=0-306-40615-2").contains("starts 030640615."));
    let damaged = stated("#/hamming?message=1011&flip=5&ask=decoded");
    assert!(damaged.contains("0110111") && !damaged.contains("1011 "), "{damaged}");
}

#[test]
fn the_files_give_each_variant_a_page_and_link_only_to_a_known_site() {
    let settings = Params::from([("topics", "huffman,rsa"), ("count", "2"), ("variants", "3")]);
    let sheet = report::<Sheet>(&settings).unwrap();
    let (problems, solutions) = (latex::problems(&sheet), latex::solutions(&sheet));
    assert_eq!(problems.matches(r"\clearpage").count(), 2);
    assert!(problems.ends_with("\\end{document}\n") && !problems.contains("Answer"));
    assert_eq!((solutions.matches("Answer:").count(), solutions.matches(r"\href").count()), (6, 0));
    let linked =
        latex::solutions(&report::<Sheet>(&settings.with("site", "https://example.org/#/sheet")).unwrap());
    assert_eq!(linked.matches(r"\href{https://example.org/\#/rsa?").count(), 3);
}

#[test]
fn a_paged_table_is_given_whole() {
    let link = Link::parse("#/vigenere?text=STONE TRAIN STORM&key=PLANT");
    let figures = working(&link, parts(&link)).unwrap();
    let columns = figures.iter().map(|figure| match figure {
        kit::scene::Figure::Table(table) => table.columns.len() - 1,
        _ => 0,
    });
    assert_eq!(columns.sum::<usize>(), link.params.size("text"));
}
