//! Rules that every lab's page keeps. A lab is covered by being registered.

use kit::form::Control;
use kit::introduction::{self, Introduction};
use kit::lab::AnyLab;
use kit::lab_form::{self, Form};
use kit::lesson::View;
use kit::link::Link;
use kit::math;
use kit::prose::{Prose, Style};
use kit::scene::{Action, Edit, Figure, Scene};
use kit::testing::{self, marks};

use crate::support::{draw, for_every_lab};

const ODD_VALUES: [&str; 14] = [
    "",
    " ",
    "0",
    "1",
    "2",
    "-1",
    "1,1",
    "0.5",
    "x",
    "ž😀",
    "<b>",
    "\0",
    "4294967296",
    "99999999999999999999999",
];

for_every_lab!(
    has_examples_and_says_how_it_works,
    every_step_of_every_example_is_well_formed,
    a_step_alone_says_what_it_does_in_its_scene,
    a_copied_link_shows_the_same_scene,
    clicks_set_known_parameters_and_lead_to_a_scene,
    any_value_in_any_parameter_gives_a_scene_or_blames_a_field,
    any_view_state_gives_a_scene,
);

fn examples(lab: &AnyLab) -> impl Iterator<Item = Link> {
    introduction::examples(lab).map(|(_, link)| link)
}

fn cheap_examples(lab: &AnyLab) -> impl Iterator<Item = Link> {
    examples(lab).filter(|link| !(lab.is_costly)(&link.params))
}

fn actions(scene: &Scene) -> Vec<&Action> {
    scene.figures().flat_map(testing::actions).collect()
}

fn check_prose(prose: &Prose, place: &str) {
    for span in &prose.0 {
        match &span.style {
            Style::Math => {
                assert!(!format!("{:?}", math::parse(&span.text)).contains("\\\\"), "{place}: {}", span.text)
            }
            Style::Link(address) => {
                let link = Link::parse(address);
                let lab = labs::find(&link.lab).unwrap_or_else(|| panic!("{place}: {address}"));
                let opened = lab_form::open(lab, &link);
                assert_eq!(opened.notices, [""; 0], "{place}: {address}");
            }
            _ => {}
        }
    }
}

fn has_examples_and_says_how_it_works(lab: &AnyLab) {
    let introduction = Introduction::new(lab);
    assert!(
        introduction.examples.len() >= 3 && introduction.about.len() >= 3 && !introduction.summary.is_empty(),
        "{}",
        lab.name
    );
    introduction
        .about
        .iter()
        .flat_map(|section| &section.paragraphs)
        .for_each(|text| check_prose(text, lab.name));
}

fn every_step_of_every_example_is_well_formed(lab: &AnyLab) {
    for link in examples(lab) {
        let form = Form::new(lab, &link.params);
        let working = (lab.run)(&link.params).unwrap_or_else(|error| panic!("{link}: {error}"));
        let last = working.scene(&View(&link.params)).steps.map_or(0, |steps| steps.last);
        for step in (0..=last).filter(|&step| step < 16 || last - step < 4) {
            let scene = working.scene(&View(&link.params.clone().with("step", step.to_string())));
            let place = format!("{link}, step {step}");
            if let Some(steps) = &scene.steps {
                assert!(steps.current == step && !steps.sentence.plain().is_empty(), "{place}");
                check_prose(&steps.sentence, &place);
            }
            for figure in scene.figures() {
                assert!(
                    marks(figure).iter().all(|mark| mark.action.is_none() || !mark.label.is_empty()),
                    "{place}"
                );
                match figure {
                    Figure::Prose(text) => check_prose(text, &place),
                    Figure::Verdict(verdict) => check_prose(&verdict.reason, &place),
                    Figure::Stats(stats) => stats.iter().for_each(|stat| check_prose(&stat.note, &place)),
                    Figure::Fields(names) => {
                        assert!(names.0.iter().all(|name| form.field(name).is_some()), "{place}")
                    }
                    _ => {}
                }
            }
        }
    }
}

/// Hints and exports ask for steps without their scenes, and in any order.
fn a_step_alone_says_what_it_does_in_its_scene(lab: &AnyLab) {
    for link in cheap_examples(lab) {
        let [drawn, asked] = [(); 2].map(|()| (lab.run)(&link.params).unwrap());
        let opening = asked.steps(&View(&link.params));
        assert_eq!(opening, drawn.scene(&View(&link.params)).steps, "{link}");
        let last = opening.map(|steps| steps.last);
        for step in last.into_iter().flat_map(|last| [last + 1, 0, last / 2, 1]) {
            let params = link.params.clone().with("step", step.to_string());
            let steps = asked.steps(&View(&params)).unwrap_or_else(|| panic!("{link} has no step {step}"));
            assert_eq!(
                (Some(steps.last), steps.current),
                (last, step.min(steps.last)),
                "{link}, step {step}"
            );
            assert_eq!(Some(steps), drawn.scene(&View(&params)).steps, "{link}, step {step}");
        }
    }
}

fn a_copied_link_shows_the_same_scene(lab: &AnyLab) {
    for link in cheap_examples(lab) {
        let copied = Form::new(lab, &link.params).share(&link).to_string();
        assert!(copied.ends_with("&v=1"));
        let opened = lab_form::open(lab, &Link::parse(&copied));
        assert_eq!(opened.notices, [""; 0], "{copied}");
        assert!(draw(&opened.link) == draw(&link), "{copied}");
    }
}

fn clicks_set_known_parameters_and_lead_to_a_scene(lab: &AnyLab) {
    for link in cheap_examples(lab) {
        let scene = draw(&link).unwrap();
        let actions = actions(&scene);
        for action in actions.iter().step_by(actions.len() / 10 + 1) {
            let mut clicked = link.clone();
            clicked.apply(action);
            let sets_nothing = action.0.iter().all(|edit| matches!(edit, Edit::Remove(_)));
            assert!(sets_nothing || lab_form::open(lab, &clicked).notices.is_empty(), "{clicked}");
            if !(lab.is_costly)(&clicked.params) {
                draw(&clicked).unwrap_or_else(|error| panic!("{link} to {clicked}: {error}"));
            }
        }
    }
}

/// Each field meets the odd values in the first example that it applies to, and its options in every example.
fn any_value_in_any_parameter_gives_a_scene_or_blames_a_field(lab: &AnyLab) {
    let mut tried = Vec::new();
    for link in cheap_examples(lab) {
        let form = Form::new(lab, &link.params);
        for field in form.fields.iter().filter(|field| field.applies) {
            let name = field.name.as_str();
            let mut values = vec![link.params.typed(name).chars().take(link.params.size(name) / 2).collect()];
            if !tried.contains(&field.name) {
                tried.push(field.name.clone());
                values.extend(ODD_VALUES.map(String::from));
            }
            if let Control::Choice(options) = &field.control {
                let stride = options.len().div_ceil(4).max(1);
                values.extend(options.iter().rev().step_by(stride).map(|(value, _)| value.clone()));
            }
            for value in values {
                let changed = Link { lab: link.lab.clone(), params: link.params.clone().with(name, value) };
                if !(lab.is_costly)(&changed.params)
                    && let Err(error) = draw(&changed)
                {
                    assert!(
                        form.field(&error.field).is_some() && !error.message.to_string().is_empty(),
                        "{changed}: {error}"
                    );
                }
            }
        }
    }
}

fn any_view_state_gives_a_scene(lab: &AnyLab) {
    for link in cheap_examples(lab) {
        let working = (lab.run)(&link.params).unwrap();
        for value in ODD_VALUES {
            let names = lab.lesson.view.iter().chain(&["step"]);
            let params = names.fold(link.params.clone(), |params, name| params.with(name, value));
            assert!(!working.scene(&View(&params)).rows.is_empty(), "{link} viewed with {value}");
        }
    }
}

#[test]
fn a_link_with_no_input_borrows_an_example_and_a_strange_one_gets_a_notice() {
    let open = |fragment| {
        let link = Link::parse(fragment);
        lab_form::open(labs::find(&link.lab).unwrap(), &link)
    };
    assert!(open("#/channel?p=0.1").link.params.size("text") > 0);
    assert_eq!(open("#/checkdigit?scheme=lt-person").link.params.size("number"), 11);
    assert_eq!(open("#/hamming?received=0110001&v=1.").link.to_string(), "#/hamming?received=0110001");
    assert_eq!(open("#/hamming?message=1&flp=1&v=2").notices.len(), 2);
}
