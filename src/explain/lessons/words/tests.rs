use codeword::Params;
use codeword::labs::words::run;

use super::*;
use crate::link::Link;

#[test]
fn the_examples_teach_what_their_names_say() {
    let reports: Vec<Report> = LESSON
        .examples
        .iter()
        .map(|(_, link)| run(&Link::parse(&format!("#/words?{link}")).params).unwrap())
        .collect();
    let headings: Vec<String> = reports.iter().map(|report| payoff::verdict(report).heading).collect();
    assert_eq!(
        headings[..4],
        ["The dictionary pays.", "The dictionary pays.", "Too short to pay.", "It never pays."]
    );
    assert!(reports[1].pays_from < reports[0].pays_from);
}

#[test]
fn a_word_is_new_only_once() {
    let sentence = |step| {
        let params = Params::from([("text", "cat cat"), ("step", step)]);
        scene(&run(&params).unwrap(), &View(&params)).steps.unwrap().sentence.plain()
    };
    assert_eq!(
        sentence("1"),
        "cat is new: it becomes word 0, which adds 32 bits to the dictionary, and its number takes 16 bits."
    );
    assert_eq!(sentence("3"), "cat is already word 0: its number takes 16 bits, against 24 to spell it out.");
}
