//! Moving through a scene's steps.

use kit::scene::{Action, Figure, Overview};
use leptos::prelude::*;

use super::edits;
use crate::shell::instance::Instance;

/// The step shown, and the last.
fn position(instance: Instance) -> Option<(usize, usize)> {
    instance.scene.with_untracked(|scene| scene.steps.as_ref().map(|steps| (steps.current, steps.last)))
}

pub fn go_to(instance: Instance, step: usize) {
    if let Some((_, last)) = position(instance).filter(|_| instance.error.with_untracked(Option::is_none)) {
        // A list that was paged by hand goes back to following the steps.
        let scene = instance.scene.get_untracked();
        let paged = scene.figures().filter_map(|figure| match figure {
            Figure::Pager(pager) | Figure::Overview(Overview { pager, .. }) => {
                Some(Action::remove(&pager.parameter))
            }
            _ => None,
        });
        edits::act(instance, &paged.fold(Action::set("step", step.min(last)), Action::and));
    }
}

pub fn step_by(instance: Instance, change: isize) {
    let Some((shown, last)) = position(instance) else { return };
    // The link runs ahead of the scene while the worker draws.
    let asked = instance.link.with_untracked(|link| link.params.typed("step").parse().ok());
    go_to(instance, asked.unwrap_or(shown).min(last).saturating_add_signed(change));
}
