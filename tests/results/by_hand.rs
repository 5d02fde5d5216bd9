//! Every lab's working by hand, on its seeded problems and all its examples, under each of its conventions.

use std::collections::BTreeSet;

use kit::by_hand::{Attempt, Progress, Unworkable};
use kit::exercise::{Difficulty, Draw, Problem};
use kit::lab::Lab;
use kit::marking::{Grade, conventions};
use kit::{Params, introduction};

use crate::examples;
use crate::support::{exercise, mark, params};

const SEEDS: u64 = 8;

/// The moves of a whole working, the question that it answers, and its answer.
type Played = (Vec<String>, &'static str, String);

/// Makes the `opening` moves, and then allowed ones to the end. `None` if one of the first is refused.
fn played<L: Lab>(
    params: &Params,
    opening: &[String],
    choose: &mut dyn FnMut(usize) -> usize,
) -> Result<Option<Played>, Unworkable> {
    let input = L::read(params).unwrap();
    let (report, ask) = (L::run(&input).unwrap(), exercise(L::NAME).question(params).unwrap().name);
    let work = (L::EXERCISE.unwrap().by_hand)(&Problem { input: &input, report: &report, ask })?;
    let mut attempt = Attempt::new(work, &opening.join(", "));
    if attempt.refused.is_some() {
        return Ok(None);
    }
    while let Some(written) = attempt.work.allowed(choose) {
        assert!(
            attempt.work.prompt("").text().len().min(attempt.work.hint("").sentence.text().len()) > 10,
            "{params:?} {written}"
        );
        attempt
            .play(&written)
            .unwrap_or_else(|slip| panic!("{params:?} {:?} {written}: {slip:?}", attempt.made));
    }
    let (ask, answer) = attempt.work.answer();
    Ok(Some((attempt.made, ask, answer)))
}

fn grade(lab: &str, params: &Params, (_, ask, answer): &Played) -> Grade {
    let marked = mark(lab, &params.clone().with("ask", *ask).with("answer", answer.as_str()));
    marked.unwrap_or_else(|error| panic!("{params:?} {answer}: {error}")).unwrap().verdict
}

fn progress(lab: &str, params: &Params, moves: &[String]) -> Progress {
    labs::run(lab, &params.clone().with("moves", moves.join(", "))).unwrap().progress.unwrap()
}

/// The move with another last sign, or one more, or one fewer.
fn changes(written: &str) -> Vec<String> {
    let (last, bare) = (written.chars().last().unwrap(), written.trim_matches('"'));
    let head = &written[..written.len() - last.len_utf8()];
    let others = ['0', '1', '7', 'A', 'B', 'q'].into_iter().filter(|&sign| sign != last && last != '"');
    others
        .map(|sign| format!("{head}{sign}"))
        .chain([format!("\"{bare}1\""), format!("{written}+Z")])
        .collect()
}

fn problems<L: Lab>() -> Vec<Params> {
    let exercise = exercise(L::NAME);
    let mut problems = Vec::new();
    for difficulty in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
        for seed in 1..=SEEDS {
            let given = if seed % 4 == 0 { params("radix=3") } else { Params::default() };
            let problem = exercise.generate(difficulty, seed, &given).unwrap();
            let worked = played::<L>(&problem, &[], &mut |_| 0);

            assert!(worked.is_ok(), "{problem:?} has no working");
            let all = conventions(exercise, &problem);
            let other = all.get(seed as usize % all.len().max(1)).into_iter().flatten();
            problems.extend([
                other.fold(problem.clone(), |params, (name, value)| params.with(name, value.as_str())),
                problem,
            ]);
        }
    }
    let lab = labs::find(L::NAME).unwrap();
    let inputs = introduction::examples(lab).map(|(_, link)| link.params).chain(examples::inputs(L::NAME));
    for mut input in inputs.filter(|input| !(lab.is_costly)(input)) {
        lab.lesson.view.iter().chain(&["step", "answer", "moves"]).for_each(|name| input.remove(name));
        problems.extend(
            exercise.questions(&input).iter().map(|question| input.clone().with("ask", question.name)),
        );
    }
    problems.retain(|problem| exercise.key(problem).is_ok());
    problems
}

fn check<L: Lab>() {
    if L::EXERCISE.is_none() {
        assert_eq!(labs::run(L::NAME, &params("moves=1")).err().unwrap().field, "moves");
        return;
    }
    let mut draw = Draw::new(1, Difficulty::Easy, 0, Params::default());
    for problem in problems::<L>() {
        let Ok(Some(own)) = played::<L>(&problem, &[], &mut |_| 0) else {
            assert_eq!(labs::run(L::NAME, &problem.with("moves", "1")).err().unwrap().field, "moves");
            continue;
        };
        // Reversed branches are no part of the working.
        assert!(grade(L::NAME, &problem, &own) == Grade::Right || problem.has("swap"), "{problem:?} {own:?}");
        let random = played::<L>(&problem, &[], &mut |count| draw.below(count)).unwrap().unwrap();
        assert_ne!(grade(L::NAME, &problem, &random), Grade::Wrong, "{problem:?} {random:?}");
        let (moves, whole) = (&random.0, progress(L::NAME, &problem, &random.0));
        assert_eq!((whole.done, whole.finished, whole.first_wrong), (moves.len(), true, None), "{problem:?}");
        assert_eq!(
            progress(L::NAME, &problem, &[moves.clone(), moves.clone()].concat()).first_wrong,
            Some(moves.len() + 1)
        );

        let (at, mut refused) = (draw.below(moves.len()), 0);
        for changed in changes(&moves[at]) {
            let opening = [&moves[..at], &[changed]].concat();
            // A change may happen to be allowed too, and must then lead to a good answer.
            if let Some(other) = played::<L>(&problem, &opening, &mut |_| 0).unwrap() {
                assert_ne!(grade(L::NAME, &problem, &other), Grade::Wrong, "{problem:?} {other:?}");
                continue;
            }
            let stopped = progress(L::NAME, &problem, &[&opening[..], &moves[at + 1..]].concat());
            assert_eq!((stopped.done, stopped.first_wrong), (at, Some(at + 1)), "{problem:?} {opening:?}");
            assert!(stopped.reason.ends_with('.'), "{}", stopped.reason);
            refused += 1;
        }
        assert!(refused > 0, "{problem:?} {}", moves[at]);
    }
}

macro_rules! every_lab {
    ($($chapter:ident $folder:ident $lab:ident,)*) => {
        $(#[test]
        fn $folder() {
            check::<labs::$chapter::$folder::$lab>();
        })*
    };
}

mod allowed_moves_finish_and_changed_ones_are_refused {
    use super::check;

    labs::with_labs!(every_lab);
}

/// A list's entries, each a weight and the letters of its symbols.
type List = Vec<(u32, String)>;

/// Whether these entries of a list may be merged, as the last of these moves.
type Allows<'a> = dyn FnMut(&List, &[usize], &[String]) -> bool + 'a;

/// Every way to merge the list to its end: any entries, in any numbers.
fn merges(list: &List, opening: &[String], radix: usize, allowed: &mut Allows) -> BTreeSet<Vec<String>> {
    if list.len() == 1 {
        return BTreeSet::from([opening.to_vec()]);
    }
    let mut found = BTreeSet::new();
    for set in (0..1u32 << list.len()).filter(|set| (2..=radix + 1).contains(&(set.count_ones() as usize))) {
        let (taken, left): (Vec<usize>, Vec<usize>) =
            (0..list.len()).partition(|index| set >> index & 1 == 1);
        let names: Vec<&str> = taken.iter().map(|&index| &list[index].1[list[index].1.len() - 1..]).collect();
        let moves = [opening, &[names.join("+")]].concat();
        if allowed(list, &taken, &moves) {
            let merged = (
                taken.iter().map(|&index| list[index].0).sum(),
                taken.iter().map(|&index| &*list[index].1).collect(),
            );
            let next: List = left.iter().map(|&index| list[index].clone()).chain([merged]).collect();
            found.extend(merges(&next, &moves, radix, allowed));
        }
    }
    found
}

#[test]
fn huffman_accepts_just_the_merges_that_a_search_allows() {
    let mut draw = Draw::new(2, Difficulty::Easy, 0, Params::default());
    let mut with_ties = 0;
    for round in 0..60 {
        let (count, radix) = (2 + round % 5, 2 + round / 5 % 3);
        let list: List = ('A'..)
            .take(count)
            .map(|name| (draw.within(usize::from(name == 'A')..=4) as u32, name.into()))
            .collect();
        let source: Vec<String> = list.iter().map(|(weight, name)| format!("{name}={weight}")).collect();
        let problem = Params::from([("source", &*source.join(", ")), ("radix", &radix.to_string())]);
        // No other group of its size weighs less, and full merges can end what it leaves.
        let searched = merges(&list, &[], radix, &mut |list, taken, _| {
            let mut weights: Vec<u32> = list.iter().map(|entry| entry.0).collect();
            weights.sort_unstable();
            let is_lightest = taken.iter().map(|&index| list[index].0).sum::<u32>()
                == weights[..taken.len()].iter().sum::<u32>();
            is_lightest && taken.len() <= radix && (list.len() - taken.len()).is_multiple_of(radix - 1)
        });
        let accepted = merges(&list, &[], radix, &mut |_, _, moves| {
            progress("huffman", &problem, moves).first_wrong.is_none()
        });
        assert_eq!(accepted, searched, "{problem:?}");
        assert!(accepted.iter().all(|moves| progress("huffman", &problem, moves).finished));
        with_ties += usize::from(accepted.len() > 1);
    }
    assert!(with_ties > 15, "{with_ties}");
}
