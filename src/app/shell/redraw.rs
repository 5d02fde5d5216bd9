//! Puts a new scene on the page: what is in sight at once, and the rest when the changes pause.

use std::cell::RefCell;
use std::sync::Arc;

use codeword_explain::scene::Scene;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::state::State;
use crate::widgets::select_all;

const PAUSE_MS: u32 = 150;

thread_local! {
    static PENDING: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

pub fn show(state: State, scene: Scene) {
    let old = state.scene.get_untracked();
    let seen = rows_in_sight();
    let in_part = old.rows.len() == scene.rows.len() && seen < old.rows.len();
    state.drawing.set(in_part);
    if !in_part {
        PENDING.take();
        return state.scene.set(Arc::new(scene));
    }
    let rows = [&scene.rows[..seen], &old.rows[seen..]].concat();
    state.scene.set(Arc::new(Scene { steps: scene.steps.clone(), rows, jobs: scene.jobs }));
    PENDING.set(Some(Timeout::new(PAUSE_MS, move || {
        state.scene.set(Arc::new(scene));
        state.drawing.set(false);
    })));
}

/// How many rows start above the window's lower edge.
fn rows_in_sight() -> usize {
    let edge = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(f64::MAX);
    let rows = select_all(&gloo::utils::body(), ".board > .row");
    rows.iter().take_while(|row| row.get_bounding_client_rect().top() < edge).count()
}
