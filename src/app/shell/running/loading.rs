//! Waiting for a lab's code to arrive, and trying again if it does not.

use leptos::prelude::*;

use crate::shell::instance::{Activity, Instance};

/// Fetches the code for the instance's link and then goes on, unless another link has been opened meanwhile.
pub fn load_then(instance: Instance, go_on: Box<dyn FnOnce()>) {
    instance.activity.set(Activity::Loading);
    let opening = instance.links_opened.get_untracked();
    instance.spawn(async move {
        let is_current = || instance.links_opened.get_untracked() == opening;
        match instance.engine().load(&instance.link.get_untracked(), is_current).await {
            _ if !is_current() => {}
            true => go_on(),
            false => fail(instance, Box::new(move || load_then(instance, go_on))),
        }
    });
}

pub fn fail(instance: Instance, retry: Box<dyn FnOnce()>) {
    instance.resources().retry.set(Some(retry));
    instance.activity.set(Activity::Unavailable);
}

pub fn retry(instance: Instance) {
    if instance.activity.get_untracked() == Activity::Unavailable
        && let Some(retry) = instance.resources().retry.take()
    {
        retry();
    }
}
