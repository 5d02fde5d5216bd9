//! The same encoder as a state diagram and as a code tree.

use algorithms::correct::convolutional::Convolutional;
use kit::figures::states::{Edge, MOST_STATES, State, StateDiagram};
use kit::figures::tree::{Node, Tree};
use kit::scene::{Card, Drawing, Mark, Tone};
use kit::{label, prose, text};

use super::{Page, Stage, branch_topic, sent_bits, state_name};

/// The steps that a tree shows.
const DEPTH: usize = 3;

pub fn states(page: &Page) -> Option<Card> {
    let (code, branch) = (page.code, page.branch());
    let is_back = matches!(page.time.now(), Stage::Back(_));
    let walker = branch.map_or(0, |branch| if is_back { code.origin(branch) } else { code.target(branch) });
    Some(Card::new(label!("states"), label!("states-note")).with(state_diagram(code, branch, walker)?))
}

/// With a branch lit, and a ring round one state. `None` if there are too many states.
pub fn state_diagram(code: &Convolutional, branch: Option<usize>, walker: usize) -> Option<Drawing> {
    (code.states() <= MOST_STATES).then_some(())?;
    // A de Bruijn cycle goes through every state, so in its order half of the arrows run round the rim.
    let mut order = vec![0];
    while order.len() < code.states() {
        let next = [true, false].map(|input| code.target(code.register(order[order.len() - 1], input)));
        order.push(if order.contains(&next[0]) { next[1] } else { next[0] });
    }
    let place = |state: usize| order.iter().position(|&own| own == state).unwrap_or(0);
    let state = |&state: &usize| State { name: state_name(code, state), mark: Mark::default().topic(state) };
    let edge = |register: usize| Edge {
        from: place(code.origin(register)),
        to: place(code.target(register)),
        label: format!("{}/{:0n$b}", u8::from(code.input(register)), code.output(register), n = code.n()),
        mark: Mark::from(if branch == Some(register) { Tone::Focus } else { Tone::Plain })
            .topic(branch_topic(code, register)),
    };
    let diagram = StateDiagram {
        label: text!("states"),
        states: order.iter().map(state).collect(),
        edges: (0..2 * code.states()).map(edge).collect(),
        walker: Some(place(walker)),
    };
    Some(diagram.draw())
}

/// It starts again from the lead's state every few steps. A node's children are for the inputs 0 and 1.
pub fn tree(page: &Page) -> Card {
    let (code, lead) = (page.code, page.lead());
    let first = page.step().unwrap_or(0) / DEPTH * DEPTH;
    // Each node's branch, and whether the lead takes it.
    let mut nodes = vec![(first.checked_sub(1).map_or(0, |before| lead[before]), true)];
    for index in 1..(2usize << DEPTH) - 1 {
        let (step, (parent, is_led)) = (first + (index + 1).ilog2() as usize - 1, nodes[(index - 1) / 2]);
        let register = code.register(code.target(parent), index % 2 == 0);
        nodes.push((register, is_led && lead.get(step) == Some(&register)));
    }
    let children = (0..nodes.len())
        .map(|index| (2 * index + 1..=2 * index + 2).filter(|&child| child < nodes.len()).collect());
    let describe = |index: usize| {
        let ((register, is_led), depth) = (nodes[index], (index + 1).ilog2() as usize);
        let tone = if is_led { Tone::Focus } else { Tone::Plain };
        Node {
            edge: if depth == 0 { String::new() } else { sent_bits(page.input, first + depth - 1, register) },
            name: state_name(code, code.target(register)),
            mark: Mark::from(tone).lit_by([code.target(register)]),
            edge_tone: tone,
            ..Node::default()
        }
    };
    let note = prose!("tree-note", first = first + 1, last = first + DEPTH);
    Card::new(label!("tree"), note).with(Tree::rooted(children.collect()).draw(
        &text!("tree"),
        &kit::lesson::View(&kit::Params::default()),
        describe,
    ))
}
