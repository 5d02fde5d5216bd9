//! The page of the `rates` lab.

use kit::lesson::View;
use kit::scene::Scene;

use super::study::Study;

mod curves;
mod gain;
mod limit;
mod numbers;
mod summary;

pub const VIEW: &[&str] = &["errors"];

pub fn scene(study: &Study, view: &View) -> Scene {
    let tallies = study.tallies(&view.counts());
    Scene { jobs: study.sweep.jobs(), ..Scene::default() }
        .row([(1, vec![curves::card(study, &tallies, view)]), (1, vec![limit::card(study, &tallies)])])
        .wide(summary::card(study, &tallies))
}
