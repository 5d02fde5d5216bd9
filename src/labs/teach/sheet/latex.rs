//! A sheet and its solutions as LaTeX files. Each variant starts a page.

use export::latex::{document, figure, prose, text};
use kit::label;

use super::heading::{imprint, title};
use super::report::Report;

pub fn problems(report: &Report) -> String {
    file(report, false)
}

pub fn solutions(report: &Report) -> String {
    file(report, true)
}

fn file(report: &Report, is_solved: bool) -> String {
    let input = &report.input;
    let site = Some(input.site.as_str()).filter(|site| !site.is_empty());
    let name = match is_solved {
        true => String::new(),
        false => format!(r"\hfill {} \rule{{45mm}}{{0.4pt}}", text(&label!("name").text())),
    };
    let mut body = String::new();
    for (index, (problem, solution)) in report.problems.iter().zip(report.solutions()).enumerate() {
        let number = index % input.count + 1;
        if number == 1 {
            body += if index > 0 { "\\clearpage\\setcounter{page}{1}\n" } else { "" };
            let (title, imprint) =
                (text(&title(is_solved).text()), text(&imprint(input, problem.variant, is_solved)));
            body += &format!("{{\\LARGE\\bfseries {title}\\par}}\n{imprint}{name}\\par\\medskip\\hrule\n\n");
        } else {
            // A problem stays on one page with its working.
            body += "\\filbreak\n";
        }
        let (topic, statement) = (text(&solution.topic), prose(&solution.statement));
        body += &format!("\\subsection*{{{number}. {topic}}}\n{statement}\n\n");
        let figures = if is_solved { solution.figures(site) } else { solution.requests() };
        body.extend(figures.iter().map(figure));
    }
    document("", &body)
}
