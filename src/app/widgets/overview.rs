//! Windows onto long lists: the pager, and the map of the whole that moves it.

use kit::language::number::grouped;
use kit::scene::{Action, Button, Edit, Overview, Pager, Tone};
use kit::text;
use leptos::prelude::*;
use web_sys::{Element, HtmlCanvasElement, MouseEvent};

use super::dom::share_under;
use super::painter::Painter;
use super::{panels, picture};

pub fn pager(painter: &mut Painter, pager: &Pager) -> AnyView {
    let shown = pager.range();
    let go = |label: String, possible: bool, index: usize| {
        Button::new(label, possible.then(|| Action::set(&pager.parameter, index + 1)))
    };
    let (earlier, later) = (shown.start > 0, shown.end < pager.total);
    let buttons = [
        go(text!("start"), earlier, 0),
        go(text!("earlier"), earlier, pager.earlier()),
        go(text!("later"), later, shown.end),
        go(text!("end"), later, pager.total.saturating_sub(1)),
    ];
    let [first, last, total] = [shown.start + 1, shown.end, pager.total].map(grouped);
    let place = match first == last {
        true => text!("one-of", items = pager.noun, first, total),
        false => text!("range-of", items = pager.noun, first, last, total),
    };
    view! { <div class="pager"><span>{place}</span>{panels::buttons(painter, &buttons)}</div> }.into_any()
}

pub fn overview(painter: &mut Painter, overview: &Overview) -> AnyView {
    let model = &overview.pager;
    let share = |count: usize| 100.0 * count as f64 / model.total.max(1) as f64;
    let window =
        format!("left:min({:.3}%,100% - 5px);width:{:.3}%", share(model.first), share(model.range().len()));
    let stretches = overview.stretches.clone();
    let canvas = NodeRef::<leptos::html::Canvas>::new();
    Effect::new(move || {
        canvas.get().and_then(|canvas| paint(&canvas, &stretches));
    });
    // The click's place along the map scales this action's value: see `aimed`.
    let action = painter.register(Some(&Action::set(&model.parameter, model.total)));
    view! {
        <div class="overview" role="img" aria-label=overview.label.clone() title=overview.label.clone() data-action=action>
            <canvas node_ref=canvas></canvas>
            <div prop:style=window></div>
        </div>
        {pager(painter, model)}
    }
    .into_any()
}

/// For a click on a map: the action that moves the window to where it fell.
pub fn aimed(element: &Element, event: &MouseEvent, action: &Action) -> Option<Action> {
    let [Edit::Set(parameter, total)] = action.0.as_slice() else { return None };
    let total: u32 = total.parse().ok().filter(|_| element.class_list().contains("overview"))?;
    let (share, _) = share_under(element, event);
    Some(Action::set(parameter, (share * f64::from(total)) as u32 + 1))
}

/// One column a stretch. Worse news is taller as well as redder; the colours suit both themes.
fn paint(canvas: &HtmlCanvasElement, stretches: &[Tone]) -> Option<()> {
    const HEIGHT: u32 = 3;
    let pixel = |tone: &Tone, row: u32| match tone {
        Tone::Bad => [226, 84, 44, 255],
        Tone::Warn if row >= 1 => [208, 152, 24, 255],
        Tone::Good if row >= 2 => [38, 162, 110, 255],
        _ => [0; 4],
    };
    let pixels: Vec<u8> =
        (0..HEIGHT).flat_map(|row| stretches.iter().flat_map(move |tone| pixel(tone, row))).collect();
    picture::paint(canvas, stretches.len() as u32, &pixels)
}
