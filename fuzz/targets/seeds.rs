//! The inputs from which the others are bred: the labs' examples, and the small files in `seeds/`.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use algorithms::compress::lzw;
use algorithms::compress::method::Method;
use kit::link::{Link, parse_query};
use labs::ALL;

use super::{decoders, visit};

fn examples() -> impl Iterator<Item = Link> {
    ALL.iter().flat_map(|lab| {
        lab.lesson.examples.iter().map(|(_, query)| Link { lab: lab.name.into(), params: parse_query(query) })
    })
}

pub fn files() -> Vec<Vec<u8>> {
    // The two programs belong to packages at different depths.
    let mut folders =
        Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().map(|folder| folder.join("fuzz/seeds"));
    let folder = folders.find(|folder| folder.is_dir()).unwrap();
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| fs::read(path).unwrap()).collect()
}

/// The examples' values for some parameters.
pub fn typed(names: &[&str]) -> Vec<Vec<u8>> {
    let values = |link: Link| names.iter().map(move |name| link.params.typed(name).as_bytes().to_vec());
    examples().flat_map(values).collect::<BTreeSet<_>>().into_iter().collect()
}

pub fn sources() -> Vec<Vec<u8>> {
    let tables = files().into_iter().filter(|file| str::from_utf8(file).is_ok());
    typed(&["source"]).into_iter().chain(tables).collect()
}

/// What each compressor makes of some texts.
pub fn packed() -> Vec<Vec<u8>> {
    let by_all = |text: &[u8]| {
        let streams =
            decoders::dialects().into_iter().filter_map(|dialect| lzw::encode_bytes(text, &dialect).ok());
        Method::ALL.into_iter().map(|method| method.pack(text).bytes).chain(streams).collect::<Vec<_>>()
    };
    [&b"aaaaaaaaaaaa"[..], b"\0\x01\xFF\0\x01\x02", "to be, or not to be: žąsis".as_bytes()]
        .into_iter()
        .flat_map(by_all)
        .collect()
}

/// Files of each kind that holds a DEFLATE stream, and bare streams.
pub fn archives() -> Vec<Vec<u8>> {
    let typed_in_hex = typed(&["hex"])
        .into_iter()
        .filter_map(|typed| kit::input::hex::read(str::from_utf8(&typed).ok()?, usize::MAX).ok());
    let gzipped = typed(&["text"])
        .into_iter()
        .filter(|text| text.len() > 200)
        .map(|text| Method::Deflate.pack(&text).bytes);
    let with_bare = gzipped.flat_map(|file| [file[10..].to_vec(), file]);
    typed_in_hex
        .chain(with_bare)
        .chain(files().into_iter().filter(|file| file.starts_with(b"\x89PNG")))
        .collect()
}

pub fn links() -> Vec<Vec<u8>> {
    examples().filter(|link| !visit::is_heavy(link)).map(|link| visit::write(&link)).collect()
}

/// The heavy examples, and a file in each lab that reads pictures and sounds.
pub fn heavy_links() -> Vec<Vec<u8>> {
    let with_file = |file: Vec<u8>| {
        ["predict?data=@", "quantise?data=@", "quantise?method=jpeg&split=bands&data=@", "channel?photo=@"]
            .map(|link| [link.as_bytes(), &[visit::FILE_FOLLOWS], &file].concat())
    };
    examples()
        .filter(visit::is_heavy)
        .map(|link| visit::write(&link))
        .chain(files().into_iter().flat_map(with_file))
        .collect()
}
