//! Lays out as drawings the figures that the page leaves to the browser's layout.

use kit::scene::{
    Anchor, Bars, Drawing, Face, Figure, Length, Point, Shape, Strip, StripKind, Tone, text_width,
};
use kit::text;
use kit::words::shown;

use super::plain;

mod bits;
mod table;

const TEXT: f32 = 14.0;
/// Rows of bits and tokens wrap at this width.
const LINE: f32 = 860.0;

/// The figure as shapes alone, if it is one that can be drawn.
pub fn as_drawing(figure: &Figure) -> Option<Drawing> {
    match figure {
        Figure::Drawing(drawing) => {
            let mut flat = Drawing { bits: Vec::new(), ..drawing.clone() };
            drawing.bits.iter().for_each(|(centre, bit)| bits::place(&mut flat, *centre, bit, 34.0));
            Some(flat)
        }
        Figure::Bits(grid) => Some(bits::grid(grid)),
        Figure::Table(model) => Some(table::table(model)),
        Figure::Strip(model) => Some(strip(model)),
        Figure::Bars(model) => Some(bars(model)),
        _ => None,
    }
}

fn code(at: Point, text: String, anchor: Anchor) -> Shape {
    Shape::Text { at, text, size: TEXT, anchor, face: Face::Mono }
}

fn strip(strip: &Strip) -> Drawing {
    let boxed = matches!(strip.kind, StripKind::Boxes | StripKind::Pills | StripKind::Keys);
    let room = |has_notes: bool| if has_notes { 17.0 } else { 0.0 };
    let above = room(strip.tokens.iter().any(|token| !token.above.is_empty()));
    let below = room(strip.tokens.iter().any(|token| !token.below.is_empty()));
    let (padding, gap, height) = if boxed { (14.0, 5.0, above + below + 34.0) } else { (0.0, 0.0, 24.0) };
    let mut drawing = Drawing::new(strip.label.clone(), (0.0, height));
    let mut left = 0.0;
    for token in &strip.tokens {
        let text = plain::text(&token.text);
        let frame = text_width(&text, TEXT) + padding;
        let width = frame.max(text_width(&token.above, 11.0)).max(text_width(&token.below, 11.0));
        if left > 0.0 && left + width > LINE {
            (left, drawing.size.1) = (0.0, drawing.size.1 + height);
        }
        let centre = (left + width / 2.0, drawing.size.1 - height + above + 14.0);
        let mut shapes = Vec::from_iter(boxed.then_some(Shape::Frame { centre, size: (frame, 26.0) }));
        shapes.push(code(centre, text, Anchor::Middle));
        for (note, offset) in [(&token.above, -22.0), (&token.below, 22.0)] {
            shapes.extend((!note.is_empty()).then(|| Shape::code((centre.0, centre.1 + offset), note, 11.0)));
        }
        if !boxed && token.mark.tone == Tone::Bad {
            shapes.push(Shape::Line(vec![(left, centre.1 + 10.0), (left + width, centre.1 + 10.0)]));
        }
        drawing.add(token.mark.tone, shapes);
        drawing.size.0 = drawing.size.0.max(left + width);
        left += width + gap;
    }
    drawing
}

/// A bar that only the browser can measure is left out.
fn bars(bars: &Bars) -> Drawing {
    const LEFT: f32 = 110.0;
    const ROW: f32 = 28.0;
    let known = bars.rows.iter().filter_map(|bar| match bar.length {
        Length::Known(parts) => Some((bar, parts)),
        Length::Gzip(_) => None,
    });
    let longest = known.clone().map(|(_, [message, table])| message + table).max().unwrap_or(0).max(1);
    let end = |bits: f64| LEFT + (360.0 * bits / longest as f64) as f32;
    let bottom = ROW * known.clone().count() as f32;
    let mut drawing = Drawing::new(bars.label.clone(), (LEFT + 590.0, bottom + 48.0));
    for (row, (bar, [message, table])) in known.enumerate() {
        let middle = ROW * (row as f32 + 0.5);
        let (split, whole) = (end(message as f64), end((message + table) as f64));
        let caption = Bars::captions(message + table, bars.original_bits).join("  ");
        let name = Shape::caption((LEFT - 8.0, middle), shown(&bar.name, 16).replace('␣', " "), Anchor::End);
        drawing.add(Tone::Plain, [name, Shape::caption((LEFT + 372.0, middle), caption, Anchor::Start)]);
        drawing.add(Tone::Focus, [Shape::rectangle((LEFT, middle - 8.0), (split, middle + 8.0))]);
        let hollow = Shape::Frame { centre: ((split + whole) / 2.0, middle), size: (whole - split, 15.0) };
        drawing.add(Tone::Check, (table > 0).then_some(hollow));
    }
    let line = end(bars.line.1);
    drawing.add(Tone::Plain, [Shape::Dashes(vec![(line, 0.0), (line, bottom)])]);
    let key = [text!("solid-and-hollow"), text!("dashed", line = bars.line.0)];
    let key = key
        .iter()
        .zip([16.0, 36.0])
        .map(|(text, down)| Shape::caption((LEFT, bottom + down), text, Anchor::Start));
    drawing.add(Tone::Muted, key);
    drawing
}
