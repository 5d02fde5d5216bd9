//! The JavaScript API, `run()` and `labs()`, and the entry through which the page reaches its labs.

mod api;
mod page;

fn main() {}
