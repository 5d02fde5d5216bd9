//! The name under which a result is saved, given the name of the file that it came from.

/// What packing adds to a name, and unpacking takes away.
const PACKINGS: [&str; 7] = ["cwh", "cwa", "gz", "lz78", "cw", "lzw", "z"];

/// In lower case, and empty if there is none.
pub fn extension(name: &str) -> String {
    split(name).1.to_ascii_lowercase()
}

fn split(name: &str) -> (&str, &str) {
    name.rsplit_once('.').filter(|(stem, _)| !stem.is_empty()).unwrap_or((name, ""))
}

/// For a download that would otherwise be called `usual`: `essay.txt` packs to `essay.txt.cwh`, and back.
pub fn of_download(input: &str, usual: &str) -> String {
    let ((stem, ending), (what, kind)) = (split(input), split(usual));
    let is_packed = |name| PACKINGS.contains(&extension(name).as_str());
    match (is_packed(usual), is_packed(input)) {
        (true, _) => format!("{input}.{kind}"),
        (false, true) => stem.into(),
        // Bytes of no particular kind are of the input's, unless that was opened to get at them.
        _ if kind == "bin" && what == "received" && !ending.is_empty() => format!("{stem}-{what}.{ending}"),
        _ => of_export(input, usual),
    }
}

pub fn of_export(input: &str, usual: &str) -> String {
    format!("{}-{usual}", split(input).0)
}
