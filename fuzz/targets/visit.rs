//! A visit to any lab: open a link, draw it, step, export, and follow a click or a fix.
//!
//! The input is a link, and perhaps a file for the parameter whose value is `@`.

use export::request::{FileRequest, Format, offer};
use kit::lab::{AnyLab, Working};
use kit::lab_form::{self, Form};
use kit::lesson::{View, with_counts};
use kit::link::Link;
use kit::scene::{Figure, Scene};
use kit::testing::actions;
use kit::working::WholeWorking;
use kit::{InputError, Value, whole};

use super::Dice;

/// It is no part of any UTF-8 text.
pub const FILE_FOLLOWS: u8 = 0xFF;

pub fn read(input: &[u8]) -> Link {
    let mut parts = input.splitn(2, |&byte| byte == FILE_FOLLOWS);
    let mut link = Link::parse(&String::from_utf8_lossy(parts.next().unwrap_or_default()));
    let holder =
        link.params.iter().find(|(_, value)| value.as_bytes() == b"@").map(|(name, _)| name.to_owned());
    if let (Some(name), Some(file)) = (holder, parts.next()) {
        link.params.set(&name, file.to_vec());
    }
    link
}

pub fn write(link: &Link) -> Vec<u8> {
    let Some((name, file)) = link.params.iter().find(|(_, value)| matches!(value, Value::Bytes(_))) else {
        return link.to_string().into();
    };
    let marked = Link { lab: link.lab.clone(), params: link.params.clone().with(name, "@") };
    [marked.to_string().as_bytes(), &[FILE_FOLLOWS], file.as_bytes()].concat()
}

/// Whether it is costly, or works on a whole picture or sound, and so would crowd out a thousand other inputs.
pub fn is_heavy(link: &Link) -> bool {
    ["picture", "sound", "hole"].iter().any(|name| link.params.has(name))
        || labs::find(&link.lab).is_some_and(|lab| (lab.is_costly)(&link.params))
}

/// The page runs these links on its own thread, where a slow one would freeze it.
pub fn light(input: &[u8]) {
    visit(input, false);
}

pub fn heavy(input: &[u8]) {
    visit(input, true);
}

fn visit(input: &[u8], heavy: bool) {
    let (link, mut dice) = (read(input), Dice::of(input));
    let Some(lab) = labs::find(&link.lab) else { return };
    let link = lab_form::open(lab, &link).link;
    if is_heavy(&link) == heavy
        && let Some(next) = show(lab, &link, &mut dice)
        && !is_heavy(&next)
    {
        show(lab, &next, &mut dice);
    }
}

/// Gives a link that is one click away, if there is one.
fn show(lab: &AnyLab, link: &Link, dice: &mut Dice) -> Option<Link> {
    let form = Form::new(lab, &link.params);
    let mut next = link.clone();
    // The API differs from the page in marking the answer, and in waiting for a simulation.
    if link.params.has("answer") && lab.name != "rates" {
        let refusal = labs::run(lab.name, &form.inputs(link).params).err();
        refusal.iter().for_each(|error| check_refusal(error, &form));
    }
    match (lab.run)(&link.params) {
        Err(error) => {
            check_refusal(&error, &form);
            let fix = error.fixes.get(dice.below(error.fixes.len().max(1)))?;
            fix.set.iter().for_each(|(name, value)| next.params.set(name, value.as_str()));
        }
        Ok(working) => {
            let mut scene = working.scene(&View(&link.params));
            if let Some(last) =
                scene.steps.as_ref().map(|steps| steps.last).filter(|_| !link.params.has("step"))
            {
                check_scene(&scene, &form);
                next.params.set("step", dice.below(last + 1).to_string());
                scene = working.scene(&View(&next.params));
            }
            if scene.jobs > 0 && dice.one_in(8) {
                let counts = (lab.job)(&link.params, dice.below(scene.jobs as usize) as u64);
                scene = working.scene(&View(&with_counts(next.params.clone(), &counts)));
            }
            check_scene(&scene, &form);
            export(lab, &next, &*working, &scene, dice);
            let actions: Vec<_> = scene.figures().flat_map(actions).collect();
            next.apply(actions.get(dice.below(actions.len().max(1)))?);
        }
    }
    Some(next)
}

fn check_refusal(error: &InputError, form: &Form) {
    let fixed = error.fixes.iter().flat_map(|fix| &fix.set).map(|(name, _)| name);
    assert!(fixed.chain([&error.field]).all(|name| form.field(name).is_some()), "no such field: {error}");
    let length = error.message.to_string().len();
    assert!((1..2_000).contains(&length), "a message of {length} bytes");
}

fn check_scene(scene: &Scene, form: &Form) {
    assert!(!scene.rows.is_empty() && scene.steps.as_ref().is_none_or(|steps| steps.current <= steps.last));
    for figure in scene.figures() {
        match figure {
            Figure::Fields(names) => assert!(names.0.iter().all(|name| form.field(name).is_some())),
            // A coordinate that is not a number is unequal to itself.
            Figure::Drawing(drawing) => assert!(*drawing == drawing.clone(), "NaN in {}", drawing.label),
            Figure::Pictures(pictures) => {
                assert!(pictures.iter().all(|one| one.pixels.len() == 4 * (one.width * one.height) as usize));
            }
            _ => {}
        }
    }
}

fn export(lab: &AnyLab, link: &Link, working: &dyn Working, scene: &Scene, dice: &mut Dice) {
    let offers: Vec<_> = scene.figures().filter_map(|figure| Some((figure, offer(figure)?))).collect();
    if !offers.is_empty() {
        let &(figure, (name, formats)) = dice.pick(&offers);
        let written = match *dice.pick(formats) {
            format @ (Format::Csv | Format::Markdown) => {
                let table = whole::table(working, &link.params, dice.below(whole::tables_of(scene).count()));
                table.and_then(|table| FileRequest::Figure(table.into(), format).write())
            }
            format => FileRequest::Figure(figure.clone(), format).write(),
        };
        assert!(written.is_some(), "no file of {name}");
    }
    if scene.steps.as_ref().is_none_or(|steps| steps.current < 5) && dice.one_in(4) {
        assert!(FileRequest::Working(WholeWorking::new(lab, link, working), scene.clone()).write().is_some());
    }
}
