//! The entry points of the modules that the page loads by need: two for each lab, one for exports, and one for all.
//!
//! This is compiled once. Each module is then linked from it with only its own entry, and so holds only what that
//! reaches. They use no wasm-bindgen, whose script holds one instance for good: `www/module.js` makes as many as
//! there are frames and workers, and frees their memory by dropping them.

use std::cell::RefCell;

use export::request::FileRequest;
use kit::lab::AnyLab;
use kit::libraries::Libraries;
use kit::server::{self, Server};

mod catalogue;
mod host;

thread_local! {
    static SERVER: RefCell<Option<Server>> = const { RefCell::new(None) };
}

/// Answers the request in the [`host`]'s buffer.
fn serve(labs: &'static [&'static AnyLab]) {
    let request = server::decode(&host::receive());
    let reply = SERVER.with_borrow_mut(|server| server.get_or_insert(Server::new(labs)).answer(&request));
    host::send(&server::encode(&reply));
}

macro_rules! entries {
    ($($chapter:ident $folder:ident $lab:ident,)*) => {
        $(#[unsafe(export_name = concat!("serve_", stringify!($folder)))]
        extern "C" fn $folder() {
            static ALONE: &[&AnyLab] = &[&AnyLab::unpractised::<labs::$chapter::$folder::$lab>()];
            serve(ALONE);
        }

        const _: () = {
            #[unsafe(export_name = concat!("serve_", stringify!($folder), "_practice"))]
            extern "C" fn practice() {
                static ALONE: &[&AnyLab] = &[&labs::$chapter::$folder::LAB];
                serve(ALONE);
            }
        };)*
    };
}

labs::with_labs!(entries);

#[unsafe(export_name = "serve_all")]
extern "C" fn all() {
    Libraries { decode: Libraries::ALL.decode, ..host::LIBRARIES }.install();
    serve(labs::ALL);
}

#[unsafe(export_name = "serve_catalogue")]
extern "C" fn describe() {
    host::send(catalogue::catalogue().to_string().as_bytes());
}

/// Writes the file that the buffer asks for, and sends nothing if it cannot be written.
#[unsafe(export_name = "write_file")]
extern "C" fn write() {
    if let Some(text) = server::decode::<FileRequest>(&host::receive()).write() {
        host::send(text.as_bytes());
    }
}
