//! One live lab. All that it holds is freed with the reactive owner under which it was made.

use std::future::poll_fn;
use std::ops::Deref;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::Poll;

use kit::InputError;
use kit::draft::{Draft, Offer};
use kit::introduction::Introduction;
use kit::lab_form::Form;
use kit::link::Link;
use kit::scene::Scene;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::Element;

use super::dropped_file::DroppedFile;
use super::resources::Resources;
use super::status::{Activity, JobsPhase, LastChange, Toast};
use super::undo::Undo;
use crate::shell::connections::engine::Engine;
use crate::widgets::Surface;

/// Nearly every closure of the views holds a copy, so being one pointer wide keeps the download small.
/// The price is that the handles themselves, though nothing that they lead to, outlive the instance.
#[derive(Clone, Copy)]
pub struct Instance(&'static Handles);

impl Deref for Instance {
    type Target = Handles;

    fn deref(&self) -> &Handles {
        self.0
    }
}

pub struct Handles {
    pub link: RwSignal<Link>,
    pub introduction: RwSignal<Introduction>,
    pub form: RwSignal<Arc<Form>>,
    /// The last good result, which stays while the input is bad.
    pub scene: RwSignal<Arc<Scene>>,
    /// While the rows out of sight have yet to catch up: the first of them, and the scene that they still show.
    pub outdated_rows: RwSignal<Option<(usize, Arc<Scene>)>>,
    /// While a long scene is drawn bit by bit: how many of its figures are on the page.
    pub figures_drawn: RwSignal<Option<usize>>,
    pub last_change: RwSignal<LastChange>,
    pub error: RwSignal<Option<InputError>>,
    pub notices: RwSignal<Vec<String>>,
    pub activity: RwSignal<Activity>,
    /// How the scene's jobs stand, and the share of them done.
    pub jobs: RwSignal<(JobsPhase, f64)>,
    pub undo: RwSignal<Undo>,
    pub draft: StoredValue<Draft>,
    /// It stands until the next change of input.
    pub offer: RwSignal<Option<Offer>>,
    /// The file last put in each field.
    pub dropped: RwSignal<Vec<DroppedFile>>,
    pub toast: RwSignal<Toast>,
    /// Counts the links opened, so that a slow one cannot overtake a later one.
    pub links_opened: RwSignal<u32>,
    id_prefix: String,
    resources: StoredValue<Rc<Resources>, LocalStorage>,
}

impl Instance {
    /// It is to be drawn in `root`. No two instances on a page may have the same `id_prefix`.
    pub fn new(root: Element, id_prefix: String) -> Self {
        Self(Box::leak(Box::new(Handles {
            link: RwSignal::default(),
            introduction: RwSignal::default(),
            form: RwSignal::default(),
            scene: RwSignal::default(),
            outdated_rows: RwSignal::default(),
            figures_drawn: RwSignal::default(),
            last_change: RwSignal::default(),
            error: RwSignal::default(),
            notices: RwSignal::default(),
            activity: RwSignal::new(Activity::Loading),
            jobs: RwSignal::default(),
            undo: RwSignal::default(),
            draft: StoredValue::default(),
            offer: RwSignal::default(),
            dropped: RwSignal::default(),
            toast: RwSignal::default(),
            links_opened: RwSignal::default(),
            id_prefix,
            resources: StoredValue::new_local(Rc::new(Resources::new(root))),
        })))
    }

    /// An id for one of its elements.
    pub fn id(self, name: &str) -> String {
        format!("{}{name}", self.id_prefix)
    }

    pub fn field_id(self, name: &str) -> String {
        self.id(&format!("field-{name}"))
    }

    pub fn resources(self) -> Rc<Resources> {
        self.resources.get_value()
    }

    pub fn engine(self) -> Rc<Engine> {
        self.resources().engine.clone()
    }

    pub fn surface(self) -> Rc<Surface> {
        self.resources().surface.clone()
    }

    /// Whether the scene is that of the input as it stands.
    pub fn is_current(self) -> bool {
        self.error.with(Option::is_none) && self.activity.get() == Activity::Idle
    }

    /// Whether the scene is that of an earlier input, with no new one on its way.
    pub fn is_stale(self) -> bool {
        self.error.with(Option::is_some)
            || matches!(self.activity.get(), Activity::Waiting | Activity::Cancelled | Activity::Unavailable)
    }

    /// Whether something is still to be loaded, worked out or drawn.
    pub fn is_busy(self) -> bool {
        matches!(self.activity.get(), Activity::Loading | Activity::Running(_))
            || self.outdated_rows.with(Option::is_some)
            || self.figures_drawn.get().is_some()
            || self.jobs.get().0 == JobsPhase::Running
    }

    /// Takes a notice back, once it no longer holds.
    pub fn withdraw(self, notice: &str) {
        self.notices.update(|notices| notices.retain(|shown| shown != notice));
    }

    /// Starts a task that goes no further once the instance is unmounted, when its signals are gone.
    pub fn spawn(self, task: impl Future<Output = ()> + 'static) {
        self.spawn_boxed(Box::pin(task));
    }

    fn spawn_boxed(self, mut task: Pin<Box<dyn Future<Output = ()>>>) {
        spawn_local(poll_fn(move |context| match self.resources.is_disposed() {
            true => Poll::Ready(()),
            false => task.as_mut().poll(context),
        }));
    }
}
