//! The page of the `block` lab.

use kit::label;
use kit::lesson::View;
use kit::scene::{Card, Scene};

use crate::block::report::Report;

mod array;
mod cube;
mod distances;
mod facts;
mod spheres;
mod syndromes;
mod word;

pub use distances::DISTANCES;

pub const VIEW: &[&str] = &["row", syndromes::ROW];

/// The most characters that all the codewords may take side by side, for the array to share a row.
const SMALL_CODE: usize = 64;

pub fn scene(report: &Report, view: &View) -> Scene {
    let spheres = match report.n {
        ..=cube::LONGEST => Card::new(label!("cube"), label!("cube-note"))
            .on_screen(label!("cube-screen-note"))
            .with(cube::draw(report))
            .with(cube::key(report)),
        _ => Card::new(label!("spheres"), label!("spheres-note"))
            .with(spheres::draw(report))
            .with(spheres::key(report)),
    };
    let scene = Scene::default().row([
        (4, vec![word::card(report).leading(0), facts::summary(report).leading(2)]),
        (3, vec![spheres.leading(1)]),
    ]);
    let (distances, pair, bound) =
        (distances::card(report, view), facts::closest_pair(report), facts::bound(report));
    let [standard, syndromes, matrices] =
        [array::standard(report), syndromes::card(report, view), array::matrices(report)].map(Vec::from_iter);
    if report.working.code.count().is_some_and(|count| count * (report.n + 1) <= SMALL_CODE) {
        return scene
            .row([(4, vec![distances, pair]), (3, [vec![bound], matrices].concat())])
            .row([(4, standard), (3, syndromes)]);
    }
    scene
        .row([(4, vec![distances]), (3, vec![pair, bound])])
        .row([(1, standard)])
        .row([(4, syndromes), (3, matrices)])
}

#[cfg(test)]
mod tests {

    use super::*;
    use kit::link::parse_query;
    use kit::scene::{Edit, Figure};
    use kit::testing;

    fn run(params: &kit::Params) -> Result<Report, kit::InputError> {
        kit::lab::report::<crate::block::Block>(params)
    }

    fn drawn(link: &str) -> Scene {
        testing::drawn(&crate::block::LAB, link)
    }

    fn verdict(link: &str) -> String {
        let scene = drawn(link);
        let verdict = testing::verdict(&scene);
        format!("{} {}", verdict.heading, verdict.reason.plain())
    }

    #[test]
    fn the_examples_teach_what_they_are_named_for() {
        let headings = crate::block::LAB
            .lesson
            .examples
            .iter()
            .map(|(_, link)| verdict(link).split('.').next().unwrap().to_owned());
        assert_eq!(
            headings.collect::<Vec<_>>().join(" "),
            "Corrected Detected Detected Undetected Corrected Corrected Corrected Corrected"
        );
        let golay = run(&parse_query(crate::block::LAB.lesson.examples[7].1)).unwrap();
        assert_eq!((golay.distance, golay.perfect), (7, true));
    }

    #[test]
    fn a_guess_is_called_a_guess() {
        assert!(
            verdict("code=repetition-4&received=0011&tie=first")
                .contains("2 codewords are tied at distance 2")
        );
        assert!(verdict("generator=110 011&received=100").contains("The data bits"));
        assert!(verdict("codewords=111 000&received=100&decoder=detect").contains("no message"));
    }

    #[test]
    fn the_tables_decode_as_the_verdict_does() {
        let long = "generator=101101000000 010110100000&tie=first&received=";
        let links = (0..32).map(|word| format!("generator=10110,01011&tie=first&received={word:05b}"));
        for link in links.chain((0..64).map(|word| format!("{long}{:012b}", word * 61))) {
            let report = run(&parse_query(&link)).unwrap();
            let said = |figure: &Figure| match figure {
                Figure::Prose(prose) => Some(prose.plain()),
                _ => None,
            };
            let said: String = drawn(&link).figures().filter_map(said).collect();
            let codeword = report.codeword.unwrap();
            assert!(
                codeword == report.received || said.contains(&format!("gives the codeword {codeword}")),
                "{link}"
            );
            assert!(report.n > 10 || said.contains(&format!("the column of {codeword}")), "{link}");
        }
    }

    #[test]
    fn a_long_code_with_few_checks_has_its_syndrome_table() {
        let is_table = |figure: &Figure| matches!(figure, Figure::Table(table) if table.label == "The syndrome table" && table.rows.len() == 16);
        assert!(drawn("code=hamming-15&flip=3").figures().any(is_table));
    }

    #[test]
    fn a_click_on_a_corner_receives_that_word() {
        for link in [
            "code=repetition-1",
            "code=parity-2",
            "code=parity-3&message=10",
            "code=repetition-4&received=0010",
        ] {
            let drawing = cube::draw(&run(&parse_query(link)).unwrap());
            let corners: Vec<_> = drawing.items.iter().filter(|item| item.mark.action.is_some()).collect();
            for (index, corner) in corners.iter().enumerate() {
                let Edit::Set(name, value) = &corner.mark.action.as_ref().unwrap().0[0] else {
                    panic!("{link}")
                };
                let report = run(&parse_query(link).with(name, value.as_str())).unwrap();
                assert_eq!((report.received.number(), corners.len()), (index as u64, 1 << report.n));
                let clear = |other: &&kit::scene::Item| {
                    (other.at.0 - corner.at.0).abs() > 56.0 || (other.at.1 - corner.at.1).abs() > 30.0
                };
                assert!(corners[..index].iter().all(clear), "{link}: corner {index}");
            }
        }
    }

    #[test]
    fn ties_get_a_column_only_where_there_are_some() {
        let widths = |link| {
            let report = run(&parse_query(link)).unwrap();
            let cards = [array::standard(&report), syndromes::card(&report, &View(&Default::default()))];
            let scene = Scene::default().row([(1, cards.into_iter().flatten().collect())]);
            let width = |figure: &Figure| match figure {
                Figure::Table(table) => Some(table.columns.len()),
                _ => None,
            };
            scene.figures().filter_map(width).collect::<Vec<_>>()
        };
        assert_eq!([widths("code=repetition-3"), widths("code=repetition-4")], [[2, 2], [3, 3]]);
    }

    #[test]
    fn the_largest_codes_are_windowed() {
        for link in [
            "code=secded-256&flip=1,2",
            "code=repetition-256&flip=1-128",
            "code=parity-21&flip=3&row=999999999",
            "code=none",
        ] {
            let short = |figure: &Figure| !matches!(figure, Figure::Table(table) if table.rows.len() > 32);
            assert!(drawn(link).figures().all(short), "{link}");
        }
    }
}
