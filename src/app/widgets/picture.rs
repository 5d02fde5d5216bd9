//! Pictures, on canvases.

use kit::scene::{Action, Edit, Picture, Pointer};
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData, MouseEvent};

use super::dom::share_under;
use super::painter::Painter;
use super::prose::prose;

/// A picture this small is enlarged, and its pixels should stay square. A larger one shrinks smoothly.
const COARSE: u32 = 256;

pub fn pictures(painter: &mut Painter, pictures: &[Picture]) -> AnyView {
    let pictures = pictures.iter().map(|model| picture(painter, model)).collect_view();
    view! { <div class="pictures">{pictures}</div> }.into_any()
}

fn picture(painter: &mut Painter, picture: &Picture) -> AnyView {
    let (width, height, pixels) = (picture.width.max(1), picture.height.max(1), picture.pixels.clone());
    let canvas = NodeRef::<leptos::html::Canvas>::new();
    Effect::new(move || {
        canvas.get().and_then(|canvas| paint(&canvas, width, &pixels));
    });
    // The pointer's place fills in this action's value.
    let action = picture.pointer.as_ref().map(|pointer| match pointer {
        Pointer::Pick(parameter) => Action::set(parameter, ""),
        Pointer::Scratch(parameter) => Action(vec![Edit::Append(parameter.clone(), String::new())]),
        Pointer::Revise(place) => Action::revise(place),
    });
    let scratchable = matches!(picture.pointer, Some(Pointer::Scratch(_))).then_some("");
    let frame = picture.frame.map(|[left, top, across, down]| {
        let [left, across] = [left, across].map(|part| 100.0 * f64::from(part) / f64::from(width));
        let [top, down] = [top, down].map(|part| 100.0 * f64::from(part) / f64::from(height));
        view! { <div prop:style=format!("left:{left:.3}%;top:{top:.3}%;width:{across:.3}%;height:{down:.3}%")></div> }
    });
    let class = if width.max(height) <= COARSE { "picture coarse" } else { "picture" };
    view! {
        <figure>
            <div class=class prop:style=format!("--aspect:{width}/{height}") role="img" aria-label=picture.label.clone()
                data-scratch=scratchable data-action=painter.register(action.as_ref())>
                <canvas node_ref=canvas></canvas>
                {frame}
            </div>
            <figcaption><strong>{picture.label.clone()}</strong><span>{prose(&picture.note)}</span></figcaption>
        </figure>
    }
    .into_any()
}

/// For a click on a picture: the action that picks the pixel under it.
pub fn aimed(element: &Element, event: &MouseEvent, action: &Action) -> Option<Action> {
    let (column, row) = pixel_under(element, event)?;
    let mut aimed = action.clone();
    let [Edit::Set(_, value) | Edit::Revise(value)] = aimed.0.as_mut_slice() else { return None };
    value.push_str(&format!("{column},{row}"));
    Some(aimed)
}

pub fn pixel_under(picture: &Element, event: &MouseEvent) -> Option<(u32, u32)> {
    let canvas: HtmlCanvasElement = picture.query_selector(".picture > canvas").ok()??.unchecked_into();
    let (across, down) = share_under(&canvas, event);
    let place = |share: f64, count: u32| ((share * f64::from(count)) as u32 + 1).min(count);
    Some((place(across, canvas.width()), place(down, canvas.height())))
}

/// Fills a canvas with rows of red, green, blue and opacity.
pub fn paint(canvas: &HtmlCanvasElement, width: u32, pixels: &[u8]) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), width).ok()?;
    canvas.set_width(width);
    canvas.set_height(image.height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&image, 0.0, 0.0).ok()
}
