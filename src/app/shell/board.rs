//! Lays a scene out as rows of cards, and redraws only the figures that changed.

use std::sync::Arc;

use codeword_explain::scene::{Action, Card, Column, Figure, Scene};
use leptos::prelude::*;
use web_sys::{MouseEvent, PointerEvent};

use super::state::{Activity, State};
use super::{form, player, reading};
use crate::widgets::{self, Painter, prose::prose};

/// The examples come under the main picture, and before the details.
const ROWS_BEFORE_EXAMPLES: usize = 2;

/// A row, a column in it, and a card in that.
type Place = (usize, usize, usize);

pub fn board(state: State) -> impl IntoView {
    let stale = Memo::new(move |_| {
        state.error.with(Option::is_some)
            || matches!(state.activity.get(), Activity::Waiting | Activity::Cancelled)
    });
    let column_view = move |row, column| {
        let weight = move || {
            state.scene.with(|scene| {
                column_at(scene, row, column).map(|column| format!("--weight:{}", column.weight))
            })
        };
        let count = move |scene: &Scene| column_at(scene, row, column).map_or(0, |column| column.cards.len());
        let cards = indexed(state, count, move |index| card_view(state, (row, column, index), stale));
        view! { <div class="column" style=weight>{cards}</div> }.into_any()
    };
    let row_view = move |row: usize| {
        let columns = indexed(
            state,
            move |scene| scene.rows.get(row).map_or(0, Vec::len),
            move |column| column_view(row, column),
        );
        view! { <div class="row">{columns}</div> }.into_any()
    };
    view! {
        <div class="board" class:stale=stale class:typing=state.typing>
            {player::player(state)}
            {indexed(state, |scene| scene.rows.len().min(ROWS_BEFORE_EXAMPLES), row_view)}
            {reading::examples(state)}
            {indexed(state, |scene| scene.rows.len().saturating_sub(ROWS_BEFORE_EXAMPLES), move |row| row_view(ROWS_BEFORE_EXAMPLES + row))}
        </div>
    }
}

/// One lasting view for each index below a count that follows the scene.
fn indexed(
    state: State,
    count: impl Fn(&Scene) -> usize + Send + Sync + 'static,
    child: impl Fn(usize) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    // Erased, so that one copy of the list's code serves every level.
    fn list(count: Memo<usize>, child: Arc<dyn Fn(usize) -> AnyView + Send + Sync>) -> AnyView {
        view! { <For each=move || 0..count.get() key=|index| *index children=move |index| child(index) /> }
            .into_any()
    }
    list(Memo::new(move |_| state.scene.with(|scene| count(scene))), Arc::new(child))
}

fn column_at(scene: &Scene, row: usize, column: usize) -> Option<&Column> {
    scene.rows.get(row)?.get(column)
}

fn card_at(scene: &Scene, (row, column, index): Place) -> Option<&Card> {
    column_at(scene, row, column)?.cards.get(index)
}

fn card_view(state: State, place: Place, stale: Memo<bool>) -> AnyView {
    let heading = Memo::new(move |_| {
        state.scene.with(|scene| {
            card_at(scene, place)
                .filter(|card| !card.title.is_empty())
                .map(|card| (card.title.clone(), card.note.clone()))
        })
    });
    let heading = move || {
        heading.get().map(|(title, note)| view! { <header><h2>{title}</h2><p>{prose(&note)}</p></header> })
    };
    let count = move |scene: &Scene| card_at(scene, place).map_or(0, |card| card.figures.len());
    let figures = indexed(state, count, move |position| figure_view(state, place, position, stale));
    view! { <section class="card">{heading}{figures}</section> }.into_any()
}

fn figure_view(state: State, place: Place, position: usize, stale: Memo<bool>) -> AnyView {
    let model = Memo::new(move |_| {
        state.scene.with(|scene| {
            let figure = card_at(scene, place)?.figures.get(position)?;
            let first_verdict = scene.figures().find(|figure| matches!(figure, Figure::Verdict(_)));
            Some((figure.clone(), first_verdict.is_some_and(|first| std::ptr::eq(first, figure))))
        })
    });
    let field_names = Memo::new(move |_| {
        model.with(|model| match model {
            Some((Figure::Fields(names), _)) => Some(names.0.clone()),
            _ => None,
        })
    });
    let actions = StoredValue::new(Vec::new());
    let draw = move || {
        model.with(|model| {
            let (figure, announced) = model.as_ref()?;
            let mut painter = Painter::new(*announced);
            let view = painter.figure(figure);
            actions.set_value(painter.finish());
            Some(view)
        })
    };
    let act = move |event: &MouseEvent, meaning: fn(&MouseEvent, &[Action]) -> Option<Action>| {
        if let Some(action) = actions.with_value(|actions| meaning(event, actions)) {
            state.act(&action);
        }
    };
    let click = move |event| act(&event, widgets::clicked);
    let release = move |event: PointerEvent| act(&event, widgets::released);
    // Fields are kept apart from the drawn figures, so that a redraw never disturbs typing.
    let content = move || match field_names.get() {
        Some(names) => form::fields(state, Signal::stored(names)),
        None => view! { <div class="figure" inert=stale on:click=click on:pointerup=release>{draw}</div> }
            .into_any(),
    };
    content.into_any()
}
