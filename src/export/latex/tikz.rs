//! Drawings as TikZ pictures, in the drawing's own coordinates.

use kit::scene::{Anchor, Drawing, Face, Item, Point, Shape, Tone};

use super::sentence::colour;
use super::text;

const POINTS_PER_UNIT: f32 = 0.75;
/// A larger drawing is shrunk to this many units, since TeX cannot reckon past 16,383 points.
const LARGEST: f32 = 6000.0;
/// For the same reason, a longer label is cut short.
const LONGEST_LABEL: usize = 500;
/// The size in points of the font that labels are scaled from, after the preamble's own scaling.
const FONT_SIZE: f32 = 9.0;

pub fn picture(drawing: &Drawing) -> String {
    let scale = (LARGEST / drawing.size.0.max(drawing.size.1)).min(1.0);
    let mut lines = vec![
        format!(
            "\\begin{{tikzpicture}}[x={POINTS_PER_UNIT}pt, y=-{POINTS_PER_UNIT}pt, line cap=round, line join=round,"
        ),
        r"  every node/.style={inner sep=0pt, text height=6.4pt, text depth=0pt}]".into(),
        r"\fontsize{10}{12}\selectfont".into(),
        format!(
            "\\path (0,0) rectangle ({},{});",
            number(drawing.size.0 * scale),
            number(drawing.size.1 * scale)
        ),
    ];
    for item in drawing.items.iter().filter(|item| item.mark.tone != Tone::Hidden) {
        lines.extend(item.shapes.iter().filter_map(|shape| Pen { item, scale }.shape(shape)));
    }
    lines.join("\n") + "\n\\end{tikzpicture}"
}

struct Pen<'a> {
    item: &'a Item,
    scale: f32,
}

impl Pen<'_> {
    fn shape(&self, shape: &Shape) -> Option<String> {
        let tone = self.item.mark.tone;
        let (ink, stroke) = (colour(tone), self.stroke());
        let solid = if tone == Tone::Ghost { "cwmuted!20" } else { ink };
        Some(match shape {
            Shape::Line(points) => format!("\\draw[{stroke}] {};", self.path(points)?),
            Shape::Dashes(points) => format!("\\draw[{stroke}, dashed] {};", self.path(points)?),
            Shape::Hairline(points) => {
                format!("\\draw[{ink}!25, line width={}] {};", self.length(0.8), self.path(points)?)
            }
            Shape::Solid(points) => format!("\\fill[{solid}] {} -- cycle;", self.path(points)?),
            Shape::Dot { centre, radius } => format!("\\fill[{solid}] {};", self.circle(*centre, *radius)),
            Shape::Disc { centre, radius } => {
                format!("\\draw[{stroke}, fill={ink}tint] {};", self.circle(*centre, *radius))
            }
            Shape::Ring { centre, radius } => {
                let tint = format!(", fill={ink}, fill opacity=0.08");
                let tint = if super::sentence::is_tinted(tone) { tint.as_str() } else { "" };
                format!("\\draw[{stroke}{tint}] {};", self.circle(*centre, *radius))
            }
            Shape::Frame { centre, size } | Shape::Patch { centre, size } => {
                let corners = self.length(shape.corner());
                let outline = self.rectangle(*centre, *size);
                format!("\\draw[{stroke}, fill={ink}tint, rounded corners={corners}] {outline};")
            }
            Shape::Text { text, .. } | Shape::Tag { text, .. } if text.is_empty() => return None,
            Shape::Text { at, text, size, anchor, face } => self.label(*at, text, *size, *anchor, *face),
            Shape::Tag { at, text } => format!(
                "\\fill[white] {};\n{}",
                self.rectangle(*at, Shape::tag_size(text)),
                self.label(*at, text, Shape::TAG_TEXT, Anchor::Middle, Face::Mono)
            ),
        })
    }

    fn stroke(&self) -> String {
        let (ink, thickness) = match self.item.mark.tone {
            Tone::Plain | Tone::Hidden => ("cwmuted", 1.3),
            Tone::Muted => ("cwmuted!70", 1.0),
            Tone::Ghost => ("cwmuted!40, dashed", 1.3),
            Tone::Check => ("cwcheck", 1.3),
            news => (colour(news), 2.0),
        };
        format!("{ink}, line width={}", self.length(thickness))
    }

    fn label(&self, at: Point, words: &str, size: f32, anchor: Anchor, face: Face) -> String {
        let anchor = match anchor {
            Anchor::Start => ", anchor=west",
            Anchor::Middle => "",
            Anchor::End => ", anchor=east",
        };
        // DejaVu Sans is wider than the faces that the page lays words out for.
        let (font, narrowing) = match face {
            Face::Sans => ("", 0.9),
            Face::Mono => (r", font=\ttfamily", 1.0),
            Face::MonoBold => (r", font=\ttfamily\bfseries", 1.0),
        };
        let scale = (size * narrowing * self.scale * POINTS_PER_UNIT / FONT_SIZE).max(0.01);
        let mut shown: String = words.chars().take(LONGEST_LABEL).collect();
        shown.extend((shown.len() < words.len()).then_some('…'));
        // A node would drop ordinary spaces at its ends.
        let shown = text(&shown.replace(' ', "\u{A0}")).replace(r"\allowbreak{}", "");
        let (ink, place) = (colour(self.item.mark.tone), self.point(at));
        format!("\\node[{ink}, scale={}{anchor}{font}] at {place} {{{shown}}};", number(scale))
    }

    fn path(&self, points: &[Point]) -> Option<String> {
        let line = |some: &[Point]| some.iter().map(|&at| self.point(at)).collect::<Vec<_>>().join(" -- ");
        (points.len() > 1).then(|| points.chunks(6).map(line).collect::<Vec<_>>().join("\n  -- "))
    }

    fn circle(&self, centre: Point, radius: f32) -> String {
        format!("{} circle[radius={}]", self.point(centre), self.length(radius))
    }

    fn rectangle(&self, (across, down): Point, (width, height): Point) -> String {
        let corner = |side: f32| self.point((across + side * width, down + side * height));
        format!("{} rectangle {}", corner(-0.5), corner(0.5))
    }

    fn point(&self, (across, down): Point) -> String {
        let (left, top) = self.item.at;
        format!("({},{})", number((left + across) * self.scale), number((top + down) * self.scale))
    }

    fn length(&self, units: f32) -> String {
        format!("{}pt", number(units * self.scale * POINTS_PER_UNIT))
    }
}

/// To two places at most, and within what TeX can reckon with.
fn number(value: f32) -> f32 {
    if value.is_nan() { 0.0 } else { (value.clamp(-LARGEST, 2.0 * LARGEST) * 100.0).round() / 100.0 }
}
