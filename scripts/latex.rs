//! Writes the files that `make latex` compiles, into the folder given.
//!
//! Starting TeX costs more than a page does, so the bodies of many exports are joined into one file.

use std::path::PathBuf;
use std::{env, fs, io};

use export::latex;
use kit::Params;
use kit::exercise::AnyExercise;
use kit::introduction::Introduction;
use kit::lab::AnyLab;
use kit::lesson::View;
use kit::prose::{Prose, Style};
use kit::scene::{
    Align, Card, Drawing, Figure, Scene, Shape, Steps, Strip, StripKind, Table, TableRow, Token, Tone,
};
use labs::ALL;

const AWKWARD: &str =
    "[%_&#\\{~^$} ė ї λ 😀 🦀 漢 e\u{301} -- fi \"'`<|>\n\t\0\u{200B}  ^^41 \\end{document}";
const MOST_STEPS: usize = 12;

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::args().nth(1).expect("the first argument is a folder"));
    let write = |name: &str, files: &[String]| fs::write(folder.join(format!("{name}.tex")), joined(files));
    let mut figures = Vec::new();
    for labs in ALL.chunk_by(|left, right| chapter(left) == chapter(right)) {
        let mut workings = Vec::new();
        for lab in labs {
            for (index, (name, link)) in Introduction::new(lab).examples.iter().enumerate() {
                let (file, scene) = working(lab, name, &link.params).expect("an example runs");
                workings.push(file);
                figures.extend(scene.figures().filter(|_| index == 0).filter_map(latex::standalone));
                for download in scene.figures() {
                    if let Figure::Download(download) = download
                        && download.file_name.ends_with(".tex")
                    {
                        let name = format!("{}-{index}-{}", lab.name, download.file_name);
                        fs::write(folder.join(name), &download.bytes)?;
                    }
                }
            }
        }
        write(&chapter(labs[0]), &workings)?;
    }

    for (name, parts) in [("topics", "0"), ("topics-in-parts", "1")] {
        write(name, &labs::exercises().map(|exercise| solutions(exercise, parts)).collect::<Vec<_>>())?;
    }

    let (scene, typed) = (awkward_scene(), Params::default().with("text", AWKWARD));
    let mut awkward = vec![latex::working(AWKWARD, &[(AWKWARD.into(), AWKWARD.into())], &scene, &[])];
    awkward.push(latex::document("", &latex::link(&format!("https://example.org/#/?a={AWKWARD}"), AWKWARD)));
    awkward.extend(ALL.iter().filter_map(|lab| Some(working(lab, "awkward text", &typed)?.0)));
    write("awkward", &awkward)?;

    figures.extend(scene.figures().filter_map(latex::standalone));
    figures.retain(|file| file.contains(r"\shipout"));
    write("figures", &figures)
}

/// Every kind of problem on one topic, at its largest.
fn solutions(exercise: &AnyExercise, parts: &str) -> String {
    let count = exercise.generator.kinds.to_string();
    let settings =
        Params::from([("topics", exercise.lab), ("count", &count), ("difficulty", "hard"), ("parts", parts)]);
    let scene = kit::testing::drawn_from(labs::find("sheet").expect("a lab sets sheets"), &settings);
    let file = scene.figures().find_map(|figure| match figure {
        Figure::Download(download) if download.file_name.starts_with("solutions") => Some(&download.bytes),
        _ => None,
    });
    String::from_utf8_lossy(file.expect("a sheet offers its solutions")).into()
}

/// As a file's name.
fn chapter(lab: &AnyLab) -> String {
    let entry = menu::ENTRIES.iter().find(|entry| entry.lab == lab.name).expect("every lab is listed");
    entry.chapter.map_or("home".into(), |chapter| chapter.text().to_lowercase().replace(' ', "-"))
}

/// The first file, with the bodies of the others after its own.
fn joined(files: &[String]) -> String {
    let parts = files.iter().filter_map(|file| file.split_once("\\begin{document}\n"));
    let (preambles, bodies): (Vec<_>, Vec<_>) = parts.unzip();
    let bodies: Vec<_> = bodies.iter().map(|body| body.trim_end_matches("\\end{document}\n")).collect();
    format!("{}\\begin{{document}}\n{}\\end{{document}}\n", preambles[0], bodies.join("\\clearpage\n"))
}

fn working(lab: &AnyLab, name: &str, params: &Params) -> Option<(String, Scene)> {
    let working = (lab.run)(params).ok()?;
    let scene = working.scene(&View(params));
    let current = scene.steps.as_ref().map_or(0, |steps| steps.current);
    let sentence =
        |step: usize| Some(working.steps(&View(&params.clone().with("step", step.to_string())))?.sentence);
    let earlier: Vec<_> = (current.saturating_sub(MOST_STEPS)..current).filter_map(sentence).collect();
    let inputs: Vec<_> = params.iter().map(|(name, _)| (name.into(), params.typed(name).into())).collect();
    Some((latex::working(&format!("{}: {name}", lab.lesson.heading), &inputs, &scene, &earlier), scene))
}

fn awkward_scene() -> Scene {
    let styles = [
        Style::Plain,
        Style::Strong,
        Style::Emphasis,
        Style::Code,
        Style::Underlined,
        Style::Struck,
        Style::Math,
    ];
    let mut card = Card::new(AWKWARD, AWKWARD);
    card.figures.extend(styles.map(|style| Prose::styled(AWKWARD, style).into()));
    card.figures.push(Prose::code("0123456789".repeat(60)).into());
    card.figures.push(Prose::math(format!("x'^2 = {}", "9".repeat(300))).into());
    for kind in [StripKind::Text, StripKind::Headline, StripKind::Boxes, StripKind::Pills] {
        let tokens =
            AWKWARD.chars().map(|sign| Token::new(sign.to_string(), Tone::Bad).above(sign).below(sign));
        card.figures.push(Strip::new("", kind, tokens).into());
    }
    for (rows, columns, content) in [(2, 1, AWKWARD), (2, 8, AWKWARD), (120, 3, "[1]"), (2, 70, "*")] {
        let table =
            (0..columns).fold(Table::new(""), |table, index| table.column(index.to_string(), Align::Left));
        card.figures.push(table.rows((0..rows).map(|_| TableRow::new(vec![content; columns]))).into());
    }
    for size in [(700.0, 60.0), (900_000.0, 400.0), (400.0, 900_000.0), (50_000.0, 50_000.0)] {
        let (mut drawing, centre) = (Drawing::new("", size), (size.0 / 2.0, size.1 / 2.0));
        drawing.add(
            Tone::Focus,
            [Shape::Dashes(vec![(0.0, 0.0), size]), Shape::Frame { centre, size: (40.0, 30.0) }],
        );
        drawing.add(
            Tone::Plain,
            [Shape::Disc { centre: size, radius: 9.0 }, Shape::code(centre, AWKWARD, 13.0)],
        );
        card.figures.push(drawing.into());
    }
    let steps = Some(Steps { current: 1, last: 2, sentence: AWKWARD.into() });
    Scene { steps, ..Scene::default() }.wide(card)
}
