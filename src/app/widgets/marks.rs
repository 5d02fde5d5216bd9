//! How a mark shows on its element.

use kit::scene::{Mark, Tone};

/// Gives an element its mark's tone, click and topics.
macro_rules! marked {
    ($element:expr, $painter:expr, $mark:expr, $class:expr) => {{
        let mark: &kit::scene::Mark = $mark;
        $element
            .class(format!("{} {}", $class, super::marks::tone_class(mark.tone)))
            .attr("data-action", $painter.register(mark.action.as_ref()))
            .attr("data-topics", super::marks::topics(mark))
    }};
}

pub(super) use marked;

pub fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "plain",
        Tone::Muted => "muted",
        Tone::Ghost => "ghost",
        Tone::Hidden => "absent",
        Tone::Focus => "focus",
        Tone::Check => "check",
        Tone::Bad => "bad",
        Tone::Good => "good",
        Tone::Warn => "warn",
        Tone::Pointer => "pointer",
    }
}

/// The mark's own topic, or a dash, and then the others that light it.
pub fn topics(mark: &Mark) -> Option<String> {
    (mark.topic.is_some() || !mark.lit_by.is_empty()).then(|| {
        let own = mark.topic.map_or("-".into(), |topic| topic.to_string());
        mark.lit_by.iter().fold(own, |list, topic| list + " " + topic.to_string().as_str())
    })
}

pub fn non_empty(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.into())
}
