//! Describes every lab to the build, which writes the pages that need no script from it. No visitor loads this.

use export::{as_drawing, html, svg};
use kit::introduction::Introduction;
use kit::lab::AnyLab;
use kit::lesson::View;
use kit::scene::{Figure, Scene};
use serde_json::{Value, json};

/// From the folder that those pages are in.
const PAGE: &str = "../index.html";

/// `scripts/build/catalogue.js` has the type.
pub fn catalogue() -> Value {
    labs::ALL.iter().map(|lab| entry(lab)).collect()
}

fn entry(lab: &AnyLab) -> Value {
    let Introduction { heading, summary, examples, about } = Introduction::new(lab);
    let scenes = examples
        .iter()
        .filter_map(|(_, link)| Some((lab.run)(&link.params).ok()?.scene(&View(&link.params))));
    let figure = scenes.into_iter().find_map(|scene| own_figure(&scene));
    let sections = about.iter().map(|section| {
        let paragraphs: String =
            section.paragraphs.iter().map(|prose| html::paragraph(prose, PAGE)).collect();
        json!({ "heading": section.heading, "html": paragraphs })
    });
    json!({
        "name": lab.name,
        "title": lab.lesson.title.text(),
        "chapter": menu::find(lab.name).and_then(|entry| entry.chapter).map(String::from),
        "heading": heading,
        "summary": summary,
        "examples": examples.iter().map(|(name, link)| json!({ "name": name, "link": link.to_string() })).collect::<Value>(),
        "about": sections.collect::<Value>(),
        "figure": figure,
        "practised": lab.exercise.is_some(),
    })
}

/// The most pictorial of a scene's figures, or of its leading cards if it names any. Of equals, the first.
fn own_figure(scene: &Scene) -> Option<Value> {
    let mut cards: Vec<_> = scene.cards().filter(|card| card.rank.is_some() == scene.has_ranks()).collect();
    cards.sort_by_key(|card| card.rank);
    let figures = cards.iter().flat_map(|card| &card.figures);
    let kinds = figures.filter_map(|figure| Some((plainness(figure)?, figure)));
    match kinds.min_by_key(|(order, _)| *order)?.1 {
        Figure::Pictures(pictures) => {
            let pictures = pictures.iter().map(
                |picture| json!({ "label": picture.label, "width": picture.width, "pixels": picture.pixels }),
            );
            Some(json!({ "pictures": pictures.collect::<Value>() }))
        }
        figure => {
            as_drawing(figure).map(|drawing| json!({ "label": drawing.label, "svg": svg::svg(&drawing) }))
        }
    }
}

fn plainness(figure: &Figure) -> Option<u8> {
    match figure {
        Figure::Drawing(_) | Figure::Pictures(_) => Some(0),
        Figure::Bits(_) | Figure::Bars(_) => Some(1),
        Figure::Table(_) | Figure::Strip(_) => Some(2),
        _ => None,
    }
}
