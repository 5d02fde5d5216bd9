//! What an instance is doing, and what it has to tell.

#[derive(Clone, Copy, PartialEq)]
pub enum Activity {
    Idle,
    /// Fetching the lab's module.
    Loading,
    /// The lab's module or its worker did not arrive.
    Unavailable,
    /// A costly link is ready to run.
    Waiting,
    /// With the share done, where the lab tells it.
    Running(Option<f64>),
    Cancelled,
}

/// What made the last change.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum LastChange {
    /// Nodes then jump, since gliding would lag behind the keys.
    Typing,
    /// On a figure.
    Click,
    /// By the player.
    Step,
    #[default]
    Other,
}

/// How a scene's jobs stand.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum JobsPhase {
    #[default]
    Absent,
    Ready,
    Running,
    Stopped,
    Finished,
}

/// A passing note on how copying went.
#[derive(Clone, Default, PartialEq)]
pub struct Toast {
    pub news: String,
    /// Where the browser will not take the text: its name, and the text itself.
    pub by_hand: Option<(String, String)>,
}
