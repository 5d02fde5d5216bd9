//! A drawing as an SVG file that needs no style sheet.

use kit::scene::{Anchor, Drawing, Face, Item, Point, Shape, Tone};
use kit::words::visible;

use super::palette::colours;

const MARGIN: f32 = 8.0;

pub fn svg(drawing: &Drawing) -> String {
    let (width, height) = (drawing.size.0 + 2.0 * MARGIN, drawing.size.1 + 2.0 * MARGIN);
    let items: String =
        drawing.items.iter().filter(|item| item.mark.tone != Tone::Hidden).map(group).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
         viewBox=\"-{MARGIN} -{MARGIN} {width:.0} {height:.0}\" stroke-linecap=\"round\" stroke-linejoin=\"round\" \
         xml:space=\"preserve\">\n<title>{}</title>\n\
         <rect x=\"-{MARGIN}\" y=\"-{MARGIN}\" width=\"{width:.0}\" height=\"{height:.0}\" fill=\"#fff\"/>\n{items}</svg>\n",
        escaped(&drawing.label)
    )
}

fn group(item: &Item) -> String {
    let shapes: String = item.shapes.iter().map(|shape| element(shape, item.mark.tone)).collect();
    format!("<g transform=\"translate({:.1} {:.1})\">{shapes}</g>\n", item.at.0, item.at.1)
}

fn element(shape: &Shape, tone: Tone) -> String {
    let [ink, tint] =
        <[_; 2]>::from(colours(tone)).map(|[red, green, blue]| format!("#{red:02x}{green:02x}{blue:02x}"));
    let thickness = match tone {
        Tone::Muted | Tone::Ghost => 1.0,
        Tone::Plain | Tone::Check | Tone::Hidden => 1.3,
        _ => 2.2,
    };
    let dashed = tone == Tone::Ghost || matches!(shape, Shape::Dashes(_));
    let dashes = if dashed { " stroke-dasharray=\"4 4\"" } else { "" };
    let stroke = format!("stroke=\"{ink}\" stroke-width=\"{thickness}\"{dashes}");
    let circle = |(across, down): &Point, radius: &f32, paint: String| {
        format!("<circle cx=\"{across:.1}\" cy=\"{down:.1}\" r=\"{radius:.1}\" {paint}/>")
    };
    match shape {
        Shape::Line(points) | Shape::Dashes(points) => {
            format!("<polyline {} fill=\"none\" {stroke}/>", listed(points))
        }
        Shape::Hairline(points) => {
            format!("<polyline {} fill=\"none\" stroke=\"{ink}\" stroke-opacity=\"0.3\"/>", listed(points))
        }
        Shape::Solid(points) => {
            let opacity = if tone == Tone::Ghost { 0.35 } else { 1.0 };
            format!("<polygon {} fill=\"{ink}\" fill-opacity=\"{opacity}\"/>", listed(points))
        }
        Shape::Dot { centre, radius } => circle(centre, radius, format!("fill=\"{ink}\"")),
        Shape::Disc { centre, radius } => circle(centre, radius, format!("fill=\"{tint}\" {stroke}")),
        Shape::Ring { centre, radius } => {
            let opacity = if matches!(tone, Tone::Plain | Tone::Muted | Tone::Ghost) { 0.0 } else { 0.08 };
            circle(centre, radius, format!("fill=\"{ink}\" fill-opacity=\"{opacity}\" {stroke}"))
        }
        Shape::Frame { centre, size } | Shape::Patch { centre, size } => {
            rectangle(*centre, *size, shape.corner(), &format!("fill=\"{tint}\" {stroke}"))
        }
        Shape::Tag { at, text } => {
            rectangle(*at, Shape::tag_size(text), 4.0, "fill=\"#fff\"")
                + &element(&Shape::code(*at, text, Shape::TAG_TEXT), tone)
        }
        Shape::Text { at, text, size, anchor, face } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let family = if *face == Face::Sans {
                "Arial, sans-serif"
            } else {
                "DejaVu Sans Mono, Menlo, Consolas, monospace"
            };
            let weight = if *face == Face::MonoBold { " font-weight=\"bold\"" } else { "" };
            // Slide programs ignore `dominant-baseline`, so the baseline is set by hand.
            format!(
                "<text x=\"{:.1}\" y=\"{:.1}\" font-family=\"{family}\" font-size=\"{size}\"{weight} \
                 text-anchor=\"{anchor}\" fill=\"{ink}\">{}</text>",
                at.0,
                at.1 + 0.35 * size,
                escaped(text)
            )
        }
    }
}

fn rectangle((across, down): Point, (width, height): Point, corner: f32, paint: &str) -> String {
    let (width, height) = (width.max(0.0), height.max(0.0));
    let (left, top) = (across - width / 2.0, down - height / 2.0);
    format!(
        "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"{corner:.1}\" {paint}/>"
    )
}

fn listed(points: &[Point]) -> String {
    let points: Vec<String> = points.iter().map(|(across, down)| format!("{across:.1},{down:.1}")).collect();
    format!("points=\"{}\"", points.join(" "))
}

pub(crate) fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        // XML has no way to write these.
        '\u{FFFE}' | '\u{FFFF}' => '\u{FFFD}'.into(),
        _ if character.is_control() => visible(character),
        _ => String::from(character),
    };
    text.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_never_markup_and_what_is_hidden_is_left_out() {
        let mut drawing = Drawing::new("</title>", (10.0, 10.0));
        drawing.add(Tone::Plain, [Shape::Tag { at: (0.0, 0.0), text: "<script>&\n\u{FFFF}".into() }]);
        drawing.add(Tone::Hidden, [Shape::code((0.0, 0.0), "later", 12.0)]);
        let file = svg(&drawing);
        assert!(
            file.contains("<title>&lt;/title&gt;</title>")
                && file.contains(">&lt;script&gt;&amp;↵\u{FFFD}</text>")
        );
        assert!(!file.contains("later"));
    }
}
