//! Shares a scene's jobs among as many workers as there are cores, and adds up what they count.
//!
//! Jobs are short. So when the input changes the workers are kept, and their late answers dropped.

use gloo::timers::callback::Timeout;
use kit::lesson::with_counts;
use kit::link::Link;
use kit::server::Reply;
use leptos::prelude::*;

use super::loading;
use crate::shell::connections::boot;
use crate::shell::connections::worker::{Worker, WorkerMessage};
use crate::shell::instance::{Activity, Instance, JobsPhase, OUTDATED, Pool, Task};

const REDRAW_MS: u32 = 120;

/// Draws the scene again, with the counts so far.
type Refresh = fn(Instance);

/// The link, with whatever has been counted for these inputs.
pub fn counted(instance: Instance, link: Link, inputs: &Link) -> Link {
    with_pool(instance, |Pool { task, .. }| match task.done > 0 && task.inputs == *inputs {
        true => Link { params: with_counts(link.params, &task.counts), ..link },
        false => link,
    })
}

/// Takes on the jobs of a new scene, unless they are in hand. Without `consent`, they wait for Run.
pub fn follow(instance: Instance, inputs: &Link, jobs: u64, consent: bool, refresh: Refresh) {
    if jobs == 0 {
        return close(instance);
    }
    let is_new = with_pool(instance, |pool| {
        let is_new = pool.task.inputs != *inputs;
        if is_new {
            pool.task = Task { inputs: inputs.clone(), jobs, ..Task::default() };
            pool.workers.iter_mut().for_each(|(_, job)| *job = job.and(Some(OUTDATED)));
        }
        is_new
    });
    if is_new {
        instance.jobs.set((JobsPhase::Ready, 0.0));
        if consent {
            start(instance, refresh);
        }
    }
}

pub fn start(instance: Instance, refresh: Refresh) {
    let cores = (window().navigator().hardware_concurrency() as usize).max(1);
    if instance.activity.get_untracked() == Activity::Unavailable {
        instance.activity.set(Activity::Idle);
    }
    let started = with_pool(instance, |pool| {
        while pool.workers.len() < cores {
            let index = pool.workers.len();
            let Some(worker) =
                Worker::start(&instance.engine().module_name(&pool.task.inputs), move |message| {
                    receive(instance, index, message, refresh)
                })
            else {
                break;
            };
            pool.workers.push((worker, None));
        }
        pool.hand_out();
        !pool.workers.is_empty()
    });
    instance.jobs.update(|(phase, _)| *phase = JobsPhase::Running);
    if !started {
        receive(instance, 0, WorkerMessage::Unavailable, refresh);
    }
}

pub fn stop(instance: Instance, refresh: Refresh) {
    with_pool(instance, |pool| {
        let unfinished = pool.workers.drain(..).filter_map(|(_, job)| job);
        pool.task.returned.extend(unfinished.filter(|&job| job != OUTDATED));
    });
    instance.jobs.update(|(phase, _)| *phase = JobsPhase::Stopped);
    redraw(instance, refresh);
}

/// Forgets the task, and ends the workers.
pub fn close(instance: Instance) {
    instance.resources().pool.take();
    instance.jobs.set((JobsPhase::Absent, 0.0));
}

fn receive(instance: Instance, index: usize, message: WorkerMessage, refresh: Refresh) {
    match message {
        WorkerMessage::Reply { reply, .. } => with_pool(instance, |pool| {
            if let Reply::Counts(counts) = *reply {
                pool.add(index, &counts);
                pool.redraw.get_or_insert_with(|| Timeout::new(REDRAW_MS, move || redraw(instance, refresh)));
            }
        }),
        WorkerMessage::Progress(_) => {}
        WorkerMessage::Unavailable => {
            stop(instance, refresh);
            loading::fail(instance, Box::new(move || start(instance, refresh)));
        }
        WorkerMessage::Panic(cause) => {
            stop(instance, refresh);
            boot::show_panic(&cause);
        }
    }
}

fn redraw(instance: Instance, refresh: Refresh) {
    let (done, jobs) = with_pool(instance, |pool| {
        pool.redraw = None;
        (pool.task.done, pool.task.jobs)
    });
    instance.jobs.update(|(phase, share)| {
        *share = done as f64 / jobs as f64;
        if done == jobs {
            *phase = JobsPhase::Finished;
        }
    });
    refresh(instance);
}

fn with_pool<T>(instance: Instance, work: impl FnOnce(&mut Pool) -> T) -> T {
    work(&mut instance.resources().pool.borrow_mut())
}
