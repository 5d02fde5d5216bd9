//! Keeps the scene in step with the link: cheap runs at once, costly ones in the worker.

use std::sync::Arc;

use export::request::Format;
use gloo::timers::callback::Timeout;
use kit::exercise::ANSWER;
use kit::lab_form::Form;
use kit::link::Link;
use kit::server::{Ask, Reply, Request};
use kit::{Value, practice};
use leptos::prelude::*;

use super::{loading, pool, redraw, refusal, saving};
use crate::shell::connections::boot;
use crate::shell::connections::worker::{Worker, WorkerMessage};
use crate::shell::instance::{Activity, Instance, Job, KeptResult, Runner};

/// How long an outdated job may go on. Most end sooner than a new worker could start.
const GRACE_MS: u32 = 250;

/// A larger file is costly whatever the lab, and only this much of it is copied to draw the form.
const SMALL_FILE: usize = 256 << 10;

/// So is a longer text, which takes a while just to read.
const SHORT_TEXT: usize = 2 << 20;

/// Redraws for the current link. Without `consent`, a costly run waits for the Run button.
pub fn refresh(instance: Instance, consent: bool) {
    let link = instance.link.get_untracked();
    let (cut, large_file) = with_files_cut(&link);
    let Some(form) = form_of(instance, &cut) else { return };
    let long_text = link.params.iter().any(|(name, _)| link.params.size(name) > SHORT_TEXT);
    let (inputs, costly) = (form.inputs(&link), form.costly || large_file || long_text);
    if form.needs_decoders && instance.engine().turn_to_all() {
        instance.resources().runner.take();
    }
    if practice::is_wanted(&link.params) && form.field(ANSWER).is_some() {
        turn_to_practice(instance);
    }
    instance.form.set(Arc::new(form));

    if costly {
        pool::close(instance);
    }
    if costly && consent && wait_for_job(instance, &inputs) {
        return;
    }
    abandon_job(instance);
    if !costly && !instance.engine().is_ready(Ask::Run, &link) {
        return loading::load_then(instance, Box::new(move || refresh(instance, consent)));
    }
    let is_kept = is_kept(instance, &inputs, costly);
    let mut request = if is_kept {
        Request { ask: Ask::Show, link: pool::counted(instance, cut, &inputs) }
    } else {
        Request { ask: Ask::Run, link: link.clone() }
    };
    request.link = with_site(request.link, &instance.form.get_untracked());
    if !costly {
        if let Some(reply) = instance.engine().answer(request) {
            let jobs = if let Reply::Scene(scene) = &reply { scene.jobs } else { 0 };
            pool::follow(instance, &inputs, jobs, consent, show_counts);
            show(instance, reply, inputs, false);
        }
    } else if is_kept || consent {
        send(instance, &request, Job { link, inputs, deadline: None, file: None });
    } else {
        instance.error.set(None);
        instance.activity.set(Activity::Waiting);
    }
}

pub fn form_of(instance: Instance, link: &Link) -> Option<Form> {
    match instance.engine().answer(Request { ask: Ask::Frame, link: with_files_cut(link).0 })? {
        Reply::Frame(form) => Some(form),
        _ => None,
    }
}

/// A result that another module has kept is of no use in that one.
pub fn turn_to_practice(instance: Instance) {
    if instance.engine().turn_to_practice() {
        instance.resources().runner.take();
    }
}

/// Puts an edited link in place, and runs it.
pub fn replace_link(instance: Instance, link: Link) {
    instance.link.set(link);
    if let Some(host) = instance.resources().host.get() {
        host.link_edited();
    }
    refresh(instance, true);
}

/// Saves what only the lab's own result has: the scene's table number `index` with all its rows, or else the whole working.
pub fn save_whole(instance: Instance, name: String, index: Option<usize>, format: Format) {
    let link = instance.link.get_untracked();
    let inputs = instance.form.get_untracked().inputs(&link);
    let is_in_worker = is_kept(instance, &inputs, true);
    let kept = is_in_worker || is_kept(instance, &inputs, false);
    let request = Request {
        ask: index.map_or(Ask::Working { kept }, |index| Ask::Table { index, kept }),
        link: pool::counted(instance, with_files_cut(&link).0, &inputs),
    };
    if is_in_worker {
        return send(instance, &request, Job { link, inputs, deadline: None, file: Some((name, format)) });
    }
    saving::save_reply(instance, name, format, instance.engine().answer(request));
}

pub fn cancel(instance: Instance) {
    abandon_job(instance);
    instance.activity.set(Activity::Cancelled);
}

pub fn start_jobs(instance: Instance) {
    pool::start(instance, show_counts);
}

pub fn stop_jobs(instance: Instance) {
    pool::stop(instance, show_counts);
}

pub fn restart_jobs(instance: Instance) {
    pool::close(instance);
    refresh(instance, true);
}

/// Ends the work for the old link as `next` opens.
pub fn make_way_for(instance: Instance, next: &Link) {
    abandon_job(instance);
    pool::close(instance);
    if instance.link.with_untracked(|link| link.lab != next.lab) {
        // A worker's memory never shrinks, so only ending it gives back what a large file took.
        instance.resources().runner.take();
        instance.engine().leave_lab();
    }
}

fn show_counts(instance: Instance) {
    refresh(instance, false);
}

fn is_kept(instance: Instance, inputs: &Link, is_in_worker: bool) -> bool {
    instance.resources().runner.borrow().kept == Some(KeptResult { inputs: inputs.clone(), is_in_worker })
}

fn abandon_job(instance: Instance) {
    with_runner(instance, |runner| {
        if runner.job.take().is_some() {
            runner.worker = None;
            runner.kept = None;
        }
    });
}

/// The link with large files cut short, and whether there were any.
fn with_files_cut(link: &Link) -> (Link, bool) {
    let (mut cut, mut large_file) = (link.clone(), false);
    for (name, value) in link.params.iter() {
        if let Value::Bytes(bytes) = value
            && bytes.len() > SMALL_FILE
        {
            cut.params.set(name, bytes[..SMALL_FILE].to_vec());
            large_file = true;
        }
    }
    (cut, large_file)
}

/// Whether a job is running. Its end redraws; if its inputs are outdated, its end is hastened.
fn wait_for_job(instance: Instance, inputs: &Link) -> bool {
    with_runner(instance, |runner| {
        let Some(job) = &mut runner.job else { return false };
        if job.inputs != *inputs && job.deadline.is_none() {
            job.deadline = Some(Timeout::new(GRACE_MS, move || {
                abandon_job(instance);
                refresh(instance, true);
            }));
        }
        true
    })
}

fn send(instance: Instance, request: &Request, job: Job) {
    let sent = with_runner(instance, |runner| {
        let start = || {
            Worker::start(&instance.engine().module_name(&job.link), move |message| {
                receive(instance, message)
            })
        };
        runner.worker = runner.worker.take().or_else(start);
        runner.jobs_sent += 1;
        runner.job = Some(job);
        runner.worker.as_ref().map(|worker| worker.send(runner.jobs_sent, request))
    });
    match sent {
        Some(()) => instance.activity.set(Activity::Running(None)),
        None => receive(instance, WorkerMessage::Unavailable),
    }
}

fn receive(instance: Instance, message: WorkerMessage) {
    match message {
        WorkerMessage::Progress(share) => instance.activity.set(Activity::Running(Some(share))),
        WorkerMessage::Reply { job, reply } => {
            let Some(job) = with_runner(instance, |runner| runner.job.take_if(|_| runner.jobs_sent == job))
            else {
                return;
            };
            let is_outdated = instance.link.with_untracked(|link| *link != job.link);
            match job.file {
                Some((name, format)) => {
                    instance.activity.set(Activity::Idle);
                    saving::save_reply(instance, name, format, Some(*reply));
                }
                // Nothing is to be said, or cleared, for an input that is gone.
                None if is_outdated && matches!(*reply, Reply::Refused(_)) => {
                    with_runner(instance, |runner| runner.kept = None)
                }
                None => show(instance, *reply, job.inputs, true),
            }
            if is_outdated {
                refresh(instance, true);
            }
        }
        WorkerMessage::Unavailable => {
            abandon_job(instance);
            loading::fail(instance, Box::new(move || refresh(instance, true)));
        }
        WorkerMessage::Panic(cause) => {
            cancel(instance);
            boot::show_panic(&cause);
        }
    }
}

fn show(instance: Instance, reply: Reply, inputs: Link, is_in_worker: bool) {
    with_runner(instance, |runner| {
        runner.kept = matches!(reply, Reply::Scene(_)).then_some(KeptResult { inputs, is_in_worker })
    });
    instance.activity.set(Activity::Idle);
    match reply {
        Reply::Scene(scene) => {
            redraw::show(instance, scene);
            instance.error.set(None);
        }
        Reply::Refused(error) => refusal::handle(instance, error, replace_link),
        _ => {}
    }
}

/// Where the form has a field for the site that its files link back to, this page is the default.
fn with_site(mut link: Link, form: &Form) -> Link {
    if form.field("site").is_some() && link.params.size("site") == 0 {
        let address = location().href().unwrap_or_default();
        let site = address.split(['?', '#']).next().filter(|site| site.starts_with("http"));
        link.params.set("site", site.unwrap_or_default());
    }
    link
}

fn with_runner<T>(instance: Instance, work: impl FnOnce(&mut Runner) -> T) -> T {
    work(&mut instance.resources().runner.borrow_mut())
}
