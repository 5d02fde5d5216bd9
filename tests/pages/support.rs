//! A link's lab, its page, and the tables on that page.

use kit::lab::AnyLab;
use kit::lesson::View;
use kit::link::Link;
use kit::scene::{Scene, Table};
use kit::{InputError, Params, lab_form, whole};
use serde_json::Value;

pub fn lab(name: &str) -> &'static AnyLab {
    labs::find(name).unwrap_or_else(|| panic!("there is no lab {name}"))
}

/// As the page opens it, which must be without a notice.
pub fn open(fragment: &str) -> Link {
    let link = Link::parse(fragment);
    let opened = lab_form::open(lab(&link.lab), &link);
    assert_eq!(opened.notices, [""; 0], "{fragment}");
    opened.link
}

pub fn draw(link: &Link) -> Result<Scene, InputError> {
    Ok((lab(&link.lab).run)(&link.params)?.scene(&View(&link.params)))
}

pub fn report(name: &str, params: &Params) -> Value {
    let report = labs::run(name, params).unwrap_or_else(|error| panic!("{name} {params:?}: {error}"));
    serde_json::to_value(report).unwrap()
}

/// The first table whose label starts so, with all its rows.
pub fn saved_table(name: &str, params: &Params, label: &str) -> Result<Table, InputError> {
    let working = (lab(name).run)(params)?;
    let scene = working.scene(&View(params));
    let index = whole::tables_of(&scene).position(|(table, _)| table.label.starts_with(label));
    Ok(whole::table(&*working, params, index.expect(label)).unwrap())
}

/// The text of that table, row by row.
pub fn cells(name: &str, params: &Params, label: &str) -> Result<Vec<Vec<String>>, InputError> {
    let rows = saved_table(name, params, label)?.rows;
    Ok(rows.iter().map(|row| row.cells.iter().map(|cell| cell.content.plain()).collect()).collect())
}

/// Makes each rule a test of each lab, so that `cargo test huffman` runs one lab's.
macro_rules! for_every_lab {
    ($($rule:ident),* $(,)?) => {
        $crate::support::for_every_lab!(($) $($rule)*);
    };
    (($dollar:tt) $($rule:ident)*) => {
        macro_rules! modules {
            ($dollar($dollar chapter:ident $dollar folder:ident $dollar lab:ident,)*) => {
                $dollar(mod $dollar folder {
                    $(#[test]
                    fn $rule() {
                        super::$rule($crate::support::lab(&stringify!($dollar folder).replace('_', "-")));
                    })*
                })*
            };
        }
        labs::with_labs!(modules);
    };
}

pub(crate) use for_every_lab;
