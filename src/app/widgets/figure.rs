//! Chooses the widget for each kind of figure.

use kit::scene::Figure;
use leptos::prelude::*;

use super::painter::Painter;
use super::{bars, bits, drawing, media, overview, panels, paper, picture, prose, table};

/// A verdict that is `announced` is the one that screen readers read.
pub fn figure(painter: &mut Painter, figure: &Figure, announced: bool) -> AnyView {
    let before = painter.begin(figure);
    macro_rules! earlier {
        ($kind:ident) => {
            if let Some(Figure::$kind(model)) = &before { Some(model) } else { None }
        };
    }
    match figure {
        Figure::Prose(text) => {
            let class = if text.is_equation() { "paragraph equation" } else { "paragraph" };
            view! { <p class=class>{prose::prose(text)}</p> }.into_any()
        }
        Figure::Verdict(verdict) => panels::verdict(verdict, announced),
        Figure::Bits(grid) => bits::grid(painter, grid, earlier!(Bits)),
        Figure::Legend(entries) => bits::legend(painter, entries),
        Figure::Bars(model) => bars::bars(painter, model),
        Figure::Table(model) => table::table(painter, model, earlier!(Table)),
        Figure::Drawing(model) => drawing::drawing(painter, model, earlier!(Drawing)),
        Figure::Strip(strip) => panels::strip(painter, strip, earlier!(Strip)),
        Figure::Stats(stats) => panels::stats(stats),
        Figure::Buttons(buttons) => panels::buttons(painter, buttons),
        Figure::Pager(pager) => overview::pager(painter, pager),
        Figure::Overview(model) => overview::overview(painter, model),
        Figure::Pictures(pictures) => picture::pictures(painter, pictures),

        Figure::Paper(part) => paper::paper(part),
        Figure::Sound(sound) => media::sound(sound),
        // The frame draws these, since they depend on what the user gave it.
        Figure::Fields(_) | Figure::Download(_) => ().into_any(),
    }
}
