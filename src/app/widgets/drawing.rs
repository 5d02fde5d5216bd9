//! Drawings, as SVG, with any bits laid over them as real buttons.

use std::fmt::{self, Write};

use kit::scene::{Anchor, Drawing, Face, Grip, Item, Point, Shape};
use leptos::prelude::*;
use leptos::svg;

use super::marks::{marked, non_empty};
use super::painter::Painter;
use super::{bits, dragging, zooming};

pub fn drawing(painter: &mut Painter, drawing: &Drawing, before: Option<&Drawing>) -> AnyView {
    let (width, height) = drawing.size;
    let before = before.filter(|before| before.zoomable == drawing.zoomable).map(|before| &before.items[..]);
    let canvas = svg::svg().attr("viewBox", format!("0 0 {width:.0} {height:.0}"));
    let canvas = canvas.child(painter.parts(&drawing.items, before, item));
    let bits = drawing.bits.iter().map(|((across, down), bit)| {
        let place = format!("left:{:.2}%;top:{:.2}%", 100.0 * across / width, 100.0 * down / height);
        view! { <div class="placed" prop:style=place>{bits::bit(painter, bit)}</div> }
    });
    let bits = bits.collect_view();
    let class = match () {
        () if !drawing.bits.is_empty() => "sheet with-bits",
        () if drawing.items.iter().any(|item| item.grip.is_some()) => "sheet with-grips",
        () if drawing.stretches => "sheet stretching",
        () => "sheet",
    };
    let sheet = view! {
        <div class="drawing scroller" role="group" aria-label=drawing.label.clone() data-roving="">
            <div class=class data-width=width data-ends-in-result=drawing.ends_in_result prop:style=format!("--width:{width:.0};--height:{height:.0}")>{canvas}{bits}</div>
        </div>
    }
    .into_any();
    if drawing.zoomable { zooming::viewer(sheet) } else { sheet }
}

fn item(painter: &mut Painter, item: &Item) -> AnyView {
    let clickable = item.mark.action.is_some();
    let tooltip = non_empty(&item.mark.label).map(|label| svg::title().child(label));
    // Room for a thumb round a small thing to tap.
    let reach = item.shapes.iter().find_map(|shape| match shape {
        Shape::Disc { centre, radius } | Shape::Dot { centre, radius }
            if clickable || item.grip.is_some() =>
        {
            Some(circle("reach", *centre, *radius))
        }
        _ => None,
    });
    let group = marked!(svg::g(), painter, &item.mark, "item")
        .prop("style", format!("translate:{}px {}px", Tenths(item.at.0), Tenths(item.at.1)));
    let track = item.grip.as_ref().filter(|grip| grip.origin.is_some());
    group
        .attr("role", track.map(|_| "slider").or(clickable.then_some("button")))
        .attr("tabindex", track.map(|_| "0").or(clickable.then_some("-1")))
        .attr("aria-label", track.map(|_| item.mark.label.clone()))
        .attr("aria-valuenow", track.map(|grip| (grip.value / (Grip::WHOLE / 100)).to_string()))
        .attr("data-grip", item.grip.as_deref().map(dragging::written))
        .child((tooltip, reach, item.shapes.iter().map(shape).collect_view()))
        .into_any()
}

fn shape(shape: &Shape) -> AnyView {
    let path = |class: &'static str, points: &[Point]| {
        svg::path().class(class).attr("d", outline(points)).into_any()
    };
    let label =
        |class: &'static str, (across, down): Point, size: f32, anchor: &'static str, text: &String| {
            let element = svg::text().class(class).attr("x", across).attr("y", down);
            element.attr("font-size", size).attr("text-anchor", anchor).child(text.clone()).into_any()
        };
    match shape {
        Shape::Line(points) => path("line", points),
        Shape::Dashes(points) => path("line dashes", points),
        Shape::Hairline(points) => path("hairline", points),
        Shape::Solid(points) => path("solid", points),
        Shape::Dot { centre, radius } => circle("solid", *centre, *radius),
        Shape::Disc { centre, radius } => circle("disc", *centre, *radius),
        Shape::Ring { centre, radius } => circle("ring", *centre, *radius),
        Shape::Frame { centre, size: (width, height) } | Shape::Patch { centre, size: (width, height) } => {
            svg::rect()
                .class("disc")
                .attr("x", centre.0 - width / 2.0)
                .attr("y", centre.1 - height / 2.0)
                .attr("width", width.max(0.0))
                .attr("height", height.max(0.0))
                .attr("rx", shape.corner())
                .into_any()
        }
        // An outline hides the line behind a digit or letter, with one element. A dot or a dash needs a patch.
        Shape::Tag { at, text } if text.chars().all(char::is_alphanumeric) => {
            label("mono outlined", *at, Shape::TAG_TEXT, "middle", text)
        }
        Shape::Tag { at, text } => {
            let patch = Shape::Frame { centre: *at, size: Shape::tag_size(text) };
            let parts = [patch, Shape::code(*at, text, Shape::TAG_TEXT)];
            svg::g().class("tag").child(parts.iter().map(self::shape).collect_view()).into_any()
        }
        Shape::Text { at, text, size, anchor, face } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let face = match face {
                Face::Sans => "sans",
                Face::Mono => "mono",
                Face::MonoBold => "mono bold",
            };
            label(face, *at, *size, anchor, text)
        }
    }
}

fn circle(class: &'static str, (across, down): Point, radius: f32) -> AnyView {
    svg::circle().class(class).attr("cx", across).attr("cy", down).attr("r", radius).into_any()
}

fn outline(points: &[Point]) -> String {
    points.iter().fold(String::new(), |mut path, (across, down)| {
        let command = if path.is_empty() { 'M' } else { 'L' };
        let _ = write!(path, "{command}{} {}", Tenths(*across), Tenths(*down));
        path
    })
}

/// A coordinate to one decimal place, written as whole numbers to spare each redraw the formatting of floats.
struct Tenths(f32);

impl fmt::Display for Tenths {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0.abs() * 10.0).round() as u32;
        write!(formatter, "{}{}.{}", if self.0 < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
    }
}
