//! From a click on a figure to the action that it asks for.

use kit::scene::Action;
use web_sys::{Element, Event, MouseEvent};

use super::dom::closest;
use super::surface::Surface;
use super::{entry, overview, picture};

/// The action that a click on a figure asks for.
pub fn clicked(surface: &Surface, event: &MouseEvent, actions: &[Action]) -> Option<Action> {
    let (element, action) = acted_on(event, "[data-action]:not([data-scratch])", actions)?;
    surface.relay.follow(surface.root(), event, action);
    if let Some(input) = entry::box_beside(&element) {
        return entry::entered(&input, action);
    }
    let aimed = overview::aimed(&element, event, action).or_else(|| picture::aimed(&element, event, action));
    Some(aimed.unwrap_or_else(|| action.clone()))
}

/// The action that the end of a drag over a figure asks for.
pub fn released(surface: &Surface, event: &MouseEvent, actions: &[Action]) -> Option<Action> {
    let (picture, action) = acted_on(event, "[data-scratch]", actions)?;
    surface.scratch.finish(&picture, event, action)
}

fn acted_on<'a>(event: &Event, selector: &str, actions: &'a [Action]) -> Option<(Element, &'a Action)> {
    let element = closest(event, selector)?;
    let action = actions.get(element.get_attribute("data-action")?.parse::<usize>().ok()?)?;
    Some((element, action))
}
