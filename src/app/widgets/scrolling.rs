//! Figures that scroll in their own box: the keyboard can reach them, and they follow the current step.

use web_sys::Element;

use super::dom::select_all;
use super::holding::Holding;

/// Room left round what is brought into view, which also clears a table's heading.
const MARGIN: f64 = 44.0;
/// Room left under a node of a tree, for its children and their words.
const UNDER_NODE: f64 = 110.0;
/// A tree this many windows wide has little but long edges around its root.
const WIDE: i32 = 3;

pub fn settle(root: &Element, holding: &Holding) {
    for scroller in select_all(root, ".scroller") {
        let overflows = scroller.scroll_width() > scroller.client_width()
            || scroller.scroll_height() > scroller.client_height();
        if overflows && matches!(scroller.query_selector("[tabindex='0']"), Ok(None)) {
            let _ = scroller.set_attribute("tabindex", "0");
        } else {
            let _ = scroller.remove_attribute("tabindex");
        }
        let _ = scroller.toggle_attribute_with_force("data-pinned", pinned_width(&scroller) > 0.0);
        // What the user is working in stays where they put it.
        if overflows
            && scroller.matches(":focus-within") != Ok(true)
            && holding.region_in(&scroller).is_none()
        {
            let unmoved =
                scroller.scroll_left() == 0 && scroller.matches(".viewer > :not(.played *)") == Ok(true);
            let current = select_all(&scroller, ".focus")
                .pop()
                .or_else(|| select_all(&scroller, ".played .warn").pop())
                .or_else(|| select_all(&scroller, "[data-ends-in-result] .item").pop())
                .or_else(|| unmoved.then(|| opening(&scroller)).flatten());
            if let Some(current) = current {
                reveal(&scroller, &current);
            } else if let Some(start) =
                select_all(&scroller, "[data-opens]").pop().filter(|_| scroller.scroll_top() == 0)
            {
                let down = start.get_bounding_client_rect().top() - scroller.get_bounding_client_rect().top();
                scroller.set_scroll_top((down - MARGIN / 2.0) as i32);
            }
        }
    }
}

/// A table that scrolls sideways keeps its first column, which names the rows, unless that would leave little room.
fn pinned_width(scroller: &Element) -> f64 {
    let room = scroller.client_width();
    if scroller.scroll_width() <= room {
        return 0.0;
    }
    let width = scroller.query_selector("td").ok().flatten().map_or(0, |cell| cell.client_width());
    if 3 * width <= room { width.into() } else { 0.0 }
}

/// What a tree with no current step opens on: its root or, if it is very wide, its first leaves.
fn opening(scroller: &Element) -> Option<Element> {
    let is_wide = scroller.scroll_width() > WIDE * scroller.client_width();
    select_all(scroller, ".item:not(.absent)").into_iter().min_by_key(|item| {
        let place = item.get_bounding_client_rect();
        (if is_wide { place.right() } else { place.bottom() }) as i32
    })
}

fn reveal(scroller: &Element, current: &Element) {
    let is_tree = scroller.matches(".viewer > *") == Ok(true);
    let (frame, target) = (scroller.get_bounding_client_rect(), current.get_bounding_client_rect());
    let shift = |before: f64, after: f64| match (before < 0.0, after > 0.0) {
        (true, false) => before,
        (false, true) => after.min(before),
        _ => 0.0,
    };
    let is_pinned = current.matches("td:first-child, td:first-child *") == Ok(true);
    let left = frame.left() + if is_pinned { 0.0 } else { pinned_width(scroller) };
    let mut across = shift(target.left() - left - MARGIN, target.right() - frame.right() + MARGIN);
    let is_whole = left <= target.left() && target.right() <= frame.right();
    if is_whole && !is_tree || current.tag_name() == "TR" {
        // Scrolling would only hide a table's first column.
        across = 0.0;
    } else if across != 0.0 && is_tree {
        // A node is best seen with its neighbours on both sides.
        across = (target.left() + target.right() - frame.left() - frame.right()) / 2.0;
    }
    let under = if is_tree { UNDER_NODE } else { MARGIN };
    let down = shift(target.top() - frame.top() - MARGIN, target.bottom() - frame.bottom() + under);
    scroller.scroll_by_with_x_and_y(across, down);
}
