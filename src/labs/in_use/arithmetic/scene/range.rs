//! The interval within the registers' range, a row for each change.

use algorithms::compress::arithmetic::whole::{Half, Registers};
use kit::label;
use kit::scene::{Anchor, Drawing, Face, Mark, Shape, Tone};
use kit::words::shown;

use super::ladder::WIDTH;
use super::whole::State;

const LEFT: f32 = 48.0;
const SPAN: f32 = WIDTH - LEFT - 72.0;
const TOP: f32 = 48.0;
const PITCH: f32 = 34.0;
const BAR: f32 = 16.0;
const BARS: usize = 12;

impl State<'_> {
    /// Each row shows the interval within the whole range. The next waits, unseen, on the last, and so glides out of it.
    pub fn draw(&self, link: impl Fn(Mark, usize) -> Mark) -> Drawing {
        let (trace, last) = (self.trace, self.row());
        let (first, rows) = ((last + 1).saturating_sub(BARS), BARS.min(trace.changes.len() + 1));
        let mut drawing = Drawing {
            stretches: true,
            ..Drawing::new(label!("registers-drawing"), (WIDTH, TOP + PITCH * rows as f32 - 12.0))
        };
        let across = |value: u64| LEFT + SPAN * (value as f64 / trace.start.size() as f64) as f32;
        for quarters in 0..=4 {
            let (value, is_named) =
                (quarters * trace.start.quarter, trace.start.width() <= 16 || quarters % 2 == 0);
            let guide = Shape::Hairline(vec![(across(value), 24.0), (across(value), drawing.size.1)]);
            drawing.add(
                Tone::Plain,
                [
                    guide,
                    Shape::code(
                        (across(value), 12.0),
                        if is_named { value.to_string() } else { String::new() },
                        12.0,
                    ),
                ],
            );
        }
        let slots = BARS + 2;
        for slot in 0..slots {
            let row = (first.saturating_sub(1)..).find(|row| row % slots == slot).unwrap_or_default();
            let (shown_row, is_seen) = (row.min(last), (first..=last).contains(&row));
            let ((registers, value), down) =
                (trace.state(shown_row), TOP + PITCH * (shown_row as f32 - first as f32));
            let half = shown_row.checked_sub(1).and_then(|index| trace.changes[index].half);
            let seen = |tone: Tone| if is_seen { tone } else { Tone::Hidden };

            let doubled = half.map_or(0, |half| registers.start_of(half));
            let side = |from: u64, to: u64| {
                Shape::Line(vec![(across(from), BAR / 2.0 - PITCH), (across(to), -BAR / 2.0)])
            };
            let funnel = [side(doubled, 0), side(doubled + 2 * registers.quarter, 4 * registers.quarter)];
            drawing.place(
                (0.0, down),
                if half.is_some() && row > first { seen(Tone::Muted) } else { Tone::Hidden },
                funnel,
            );
            let track = Shape::Hairline(vec![(LEFT, 0.0), (LEFT + SPAN, 0.0)]);
            let face = if half.is_some() { Face::Mono } else { Face::MonoBold };
            let cause = Shape::Text {
                at: (LEFT - 8.0, 0.0),
                text: shown(&self.cause(shown_row), 4),
                size: 14.0,
                anchor: Anchor::End,
                face,
            };
            drawing.place((0.0, down), seen(Tone::Plain), [track, cause]);
            let sent = shown_row.checked_sub(1).map(|index| self.sent(index)).unwrap_or_default();
            let sent = Shape::Text {
                at: (0.0, 0.0),
                text: shown(&sent, 7),
                size: 14.0,
                anchor: Anchor::Start,
                face: Face::MonoBold,
            };
            drawing.place(
                (LEFT + SPAN + 8.0, down),
                seen(if half == Some(Half::Middle) { Tone::Warn } else { Tone::Good }),
                [sent],
            );

            let (left, right) = (across(registers.low), across(registers.high + 1));
            let mark = if is_seen {
                link(if row == last { Tone::Focus } else { Tone::Plain }.into(), row)
            } else {
                Tone::Hidden.into()
            };
            drawing.place(
                (left.midpoint(right), down),
                mark,
                [Shape::Patch { centre: (0.0, 0.0), size: ((right - left).max(2.0), BAR) }],
            );
            let dot = value.map(|_| Shape::Dot { centre: (0.0, 0.0), radius: 4.0 });
            drawing.place((across(value.unwrap_or(0)), down), seen(Tone::Check), dot);
        }
        if self.step == self.last && !self.input.ends_with_low() && !self.decodes() && !trace.is_cut {
            let (Registers { low, quarter, .. }, down) =
                (trace.state(last).0, TOP + PITCH * (last - first) as f32 + BAR / 2.0);
            let start = if low < quarter { quarter } else { 2 * quarter };
            drawing.add(
                Tone::Good,
                [Shape::rectangle((across(start), down + 4.0), (across(start + quarter), down + 10.0))],
            );
        }
        drawing
    }
}
