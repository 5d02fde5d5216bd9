//! Lays a scene out as rows of cards, and redraws only the figures that changed.

use std::rc::Rc;
use std::sync::Arc;

use gloo::events::{EventListener, EventListenerOptions};
use kit::scene::{Action, Card, Column, Figure, Paper, Scene};
use leptos::prelude::*;
use web_sys::{MouseEvent, PointerEvent};

use super::live::live;
use super::{examples, form, outputs, player, repeated_verdict, toolbar};
use crate::shell::editing::edits;
use crate::shell::instance::{Instance, LastChange, dropped};
use crate::shell::running::redraw::{figures_shown, scene_of};
use crate::widgets::prose::prose;
use crate::widgets::{self, Dragging, Painter, Surface};

/// The examples come under the main picture, and before the details.
const ROWS_BEFORE_EXAMPLES: usize = 2;

/// Where the cards that do not lead stand in a phone's order. `phone.css` puts the tools before them.
const AFTER_THE_TOOLS: u8 = 30;

/// A row, a column in it, and a card in that.
type Place = (usize, usize, usize);

pub fn board(instance: Instance) -> impl IntoView {
    follow_grips(instance);
    let stale = Memo::new(move |_| instance.is_stale());
    Effect::new(move || {
        let has_paper = instance.scene.with(|scene| scene.cards().any(is_paper));
        let _ = instance.surface().root().toggle_attribute_with_force("data-paper", has_paper);
    });
    let column_view = move |row, column| {
        let weight = move || {
            let weight = column_at(&scene_of(instance, row), row, column).map_or(1, |column| column.weight);
            format!("--weight:{weight}")
        };
        let count =
            move || column_at(&scene_of(instance, row), row, column).map_or(0, |column| column.cards.len());
        let cards = indexed(count, move |index| card_view(instance, (row, column, index), stale));
        view! { <div class="column" prop:style=live(weight)>{cards}</div> }.into_any()
    };
    let row_view = move |row: usize| {
        let columns = indexed(
            move || scene_of(instance, row).rows.get(row).map_or(0, Vec::len),
            move |column| column_view(row, column),
        );
        view! { <div class="row">{columns}</div> }.into_any()
    };
    let rows = move || instance.scene.with(|scene| scene.rows.len());
    let is_played = Memo::new(move |_| instance.scene.with(|scene| scene.cards().any(|card| card.is_played)));
    // The outputs follow what tells the result: the player's sentence, or else the first row.
    let has_steps = Memo::new(move |_| instance.scene.with(|scene| scene.steps.is_some()));
    view! {
        <div class="board" class:stale=stale class:playing=is_played class:typing=move || instance.last_change.get() == LastChange::Typing>
            <div class="dock">{toolbar::undo(instance)}{repeated_verdict::repeated_verdict(instance)}{player::player(instance)}</div>
            {move || has_steps.get().then(|| outputs::line(instance))}
            {indexed(move || rows().min(1), row_view)}
            {move || (!has_steps.get()).then(|| outputs::line(instance))}
            {indexed(move || rows().min(ROWS_BEFORE_EXAMPLES).saturating_sub(1), move |row| row_view(1 + row))}
            {examples::examples(instance)}
            {indexed(move || rows().saturating_sub(ROWS_BEFORE_EXAMPLES), move |row| row_view(ROWS_BEFORE_EXAMPLES + row))}
        </div>
    }
}

fn follow_grips(instance: Instance) {
    let (surface, dragging) = (instance.surface(), Rc::new(Dragging::default()));
    for kind in widgets::DRAG_EVENTS {
        let (dragging, options) = (dragging.clone(), EventListenerOptions::enable_prevent_default());
        surface.keep([EventListener::new_with_options(surface.root(), kind, options, move |event| {
            if let Some((link, revision)) = dragging.follow(event, &|| instance.link.get_untracked()) {
                edits::revise(instance, link, &revision, Some("grip"));
            }
        })]);
    }
}

/// One lasting view for each index below a count that follows the scene.
fn indexed(
    count: impl Fn() -> usize + Send + Sync + 'static,
    child: impl Fn(usize) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    // Erased, so that one copy of the list's code serves every level.
    fn list(count: Memo<usize>, child: Arc<dyn Fn(usize) -> AnyView + Send + Sync>) -> AnyView {
        view! { <For each=move || 0..count.get() key=|index| *index children=move |index| child(index) /> }
            .into_any()
    }
    list(Memo::new(move |_| count()), Arc::new(child))
}

fn column_at(scene: &Scene, row: usize, column: usize) -> Option<&Column> {
    scene.rows.get(row)?.get(column)
}

fn card_at(scene: &Scene, (row, column, index): Place) -> Option<&Card> {
    column_at(scene, row, column)?.cards.get(index)
}

fn card_view(instance: Instance, place: Place, stale: Memo<bool>) -> AnyView {
    let heading = Memo::new(move |_| {
        card_at(&scene_of(instance, place.0), place)
            .filter(|card| !card.title.is_empty())
            .map(|card| (card.title.clone(), card.note.clone()))
    });
    let heading = move || {
        heading.get().map(|(title, note)| view! { <header><h2>{title}</h2><p>{prose(&note)}</p></header> })
    };
    let count = move || {
        let scene = scene_of(instance, place.0);
        card_at(&scene, place).map_or(0, |card| figures_shown(instance, &scene, card))
    };
    let figures = indexed(count, move |position| figure_view(instance, place, position, stale));
    let look = Memo::new(move |_| look(&scene_of(instance, place.0), place).unwrap_or_default());
    view! { <section class=live(move || look.get().0) prop:style=live(move || look.get().1)>{heading}{figures}</section> }.into_any()
}

/// A card's classes, and its place in a phone's order.
fn look(scene: &Scene, place: Place) -> Option<(String, String)> {
    let card = card_at(scene, place)?;
    let kind = if is_paper(card) {
        " paper"
    } else if card.is_compact {
        " compact"
    } else if card.is_played {
        " played"
    } else {
        ""
    };
    let leads = place.0 == 0 && !scene.has_ranks();
    let rank = card.rank.unwrap_or(if leads { 0 } else { AFTER_THE_TOOLS });
    Some((format!("card{kind}"), format!("--rank:{rank}")))
}

fn is_paper(card: &Card) -> bool {
    matches!(card.figures.first(), Some(Figure::Paper(Paper::Heading { .. })))
}

/// A figure where it stands in its scene, which spares a copy of it.
#[derive(Clone)]
struct Placed {
    scene: Arc<Scene>,
    place: Place,
    position: usize,
}

impl Placed {
    fn figure(&self) -> Option<&Figure> {
        card_at(&self.scene, self.place)?.figures.get(self.position)
    }

    fn is_announced(&self) -> bool {
        let Some(Figure::Verdict(verdict)) = self.figure() else { return false };
        self.scene.verdict().is_some_and(|first| std::ptr::eq(first, verdict))
    }
}

impl PartialEq for Placed {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.scene, &other.scene)
            || self.figure() == other.figure() && self.is_announced() == other.is_announced()
    }
}

fn figure_view(instance: Instance, place: Place, position: usize, stale: Memo<bool>) -> AnyView {
    let placed = Memo::new(move |_| Placed { scene: scene_of(instance, place.0), place, position });
    let field_names = Memo::new(move |_| {
        placed.with(|placed| match placed.figure() {
            Some(Figure::Fields(names)) => Some(names.0.clone()),
            _ => None,
        })
    });
    // Fields are kept apart from the drawn figures, so that a redraw never disturbs typing.
    let content = move || match field_names.get() {
        Some(names) => form::fields(instance, Signal::stored(names)),
        None => drawn(instance, placed, stale),
    };
    live(content).into_any()
}

fn drawn(instance: Instance, placed: Memo<Placed>, stale: Memo<bool>) -> AnyView {
    let painter = StoredValue::new(Painter::default());
    let element = NodeRef::<leptos::html::Div>::new();
    let draw = move || {
        let (placed, mut painter) = (placed.get(), painter.write_value());
        let Some(figure) = placed.figure() else {
            *painter = Painter::default();
            return None;
        };
        instance.surface().settle_soon();
        let held = element.get_untracked().and_then(|element| instance.surface().holding.region_in(&element));
        let in_part = held.and_then(|region| painter.updated_in(region, figure));
        let figure = in_part.as_ref().unwrap_or(figure);
        Some(match figure {
            Figure::Download(file) => {
                widgets::download(file, move |usual| dropped::download_name(instance, usual))
            }
            _ => widgets::figure(&mut painter, figure, placed.is_announced()),
        })
    };
    let act = move |event: &MouseEvent, meaning: fn(&Surface, &MouseEvent, &[Action]) -> Option<Action>| {
        if let Some(action) =
            painter.with_value(|painter| meaning(&instance.surface(), event, painter.actions()))
        {
            edits::act(instance, &action);
            instance.last_change.set(LastChange::Click);
        }
    };
    let click = move |event| act(&event, widgets::clicked);
    let release = move |event: PointerEvent| act(&event, widgets::released);
    view! { <div class="figure" node_ref=element inert=stale on:click=click on:pointerup=release>{draw}</div> }.into_any()
}
